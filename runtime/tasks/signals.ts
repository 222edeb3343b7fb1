// The AbortSignals that one task has handed out. Each must abort when the task is stopped, even long
// after its step has ended, since `fetch` needs that to cancel a body. But a task may hand out signals
// for ever, and must not grow. Two things keep it flat:
//
// - A signal with no listener is handed out again. So most loops only ever make one.
// - Only the latest signals are held strongly. An older one lasts while something else refers to
//   it, as an open request or a child process does.
import type { Failure } from "../action/action.js";

const HELD_STRONGLY = 1000;

interface Entry {
  controller: AbortController;
  listeners: number;
}

export class Signals {
  private current: Entry | undefined;
  private readonly latest = new Set<Entry>();
  private older: WeakRef<Entry>[] = [];
  /** Keeps an older entry for as long as a signal that follows it lives. */
  private followed: WeakMap<object, Entry> | undefined;
  private pruneAt = HELD_STRONGLY;

  constructor(
    private stop: Failure | undefined,
    /** For an owner that ends before it can have gathered too many. */
    private readonly holdsAll?: boolean,
  ) {}

  next(): AbortSignal {
    if (this.current?.listeners !== 0) this.add((this.current = newEntry()));
    return this.current.controller.signal;
  }

  /** Takes on the signals of a child task that has ended. */
  inherit(child: Signals): void {
    for (const entry of child.entries()) this.add(entry);
  }

  abort(stop: Failure): void {
    this.stop = stop;
    for (const { controller } of this.entries()) controller.abort(stop.value);
  }

  private entries(): Entry[] {
    return [...this.older.flatMap((reference) => reference.deref() ?? []), ...this.latest];
  }

  private add(entry: Entry): void {
    if (this.stop) return entry.controller.abort(this.stop.value);
    const { latest } = this;
    latest.add(entry);
    if (this.holdsAll || latest.size < 2 * HELD_STRONGLY || typeof WeakRef === "undefined") return;
    for (const old of [...latest].slice(0, HELD_STRONGLY)) {
      latest.delete(old);
      this.older.push(new WeakRef(old));
      for (const follower of followersOf(old.controller.signal)) {
        (this.followed ??= new WeakMap()).set(follower, old);
      }
    }
    if (this.older.length < this.pruneAt) return;
    this.older = this.older.filter((reference) => reference.deref());
    this.pruneAt = 2 * this.older.length;
  }
}

/**
 * The signals that `AbortSignal.any` has made from this one. They hold it only weakly, so a request
 * that has one of them does not keep it alive. No standard lists them. Node does, in a field of its
 * own, and elsewhere this finds none.
 */
function followersOf(signal: AbortSignal): object[] {
  const key = Reflect.ownKeys(signal).find((own) => /kDependantSignals/.test(String(own)));
  const references: Iterable<WeakRef<object>> = (key && Object(signal)[key]) ?? [];
  return [...references].flatMap((reference) => reference.deref?.() ?? []);
}

/** A signal does not say whether it has listeners, so they are counted. That also ties the entry to it. */
function newEntry(): Entry {
  const entry = { controller: new AbortController(), listeners: 0 };
  const { signal } = entry.controller;
  const count = (method: "addEventListener" | "removeEventListener", change: number): void => {
    const original = signal[method];
    signal[method] = (...args: unknown[]) => {
      entry.listeners += change;
      Reflect.apply(original, signal, args);
    };
  };
  count("addEventListener", 1);
  count("removeEventListener", -1);
  return entry;
}
