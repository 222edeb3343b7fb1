import { unexpected } from "../../core/errors.js";

const arrayIterator = /* @__PURE__ */ (() => [][Symbol.iterator])();

/** Whether reading `source` by index gives just what its iterator would. */
export function isPlainArray(source: unknown): source is readonly unknown[] {
  return Array.isArray(source) && source[Symbol.iterator] === arrayIterator;
}

const SURROGATE = /[\ud800-\udfff]/;

/** `isPlainArray`, or a string whose characters are one unit each. */
export function hasIndexes(source: unknown): source is ArrayLike<unknown> {
  return isPlainArray(source) || (typeof source === "string" && !SURROGATE.test(source));
}

export interface Closable {
  close(): unknown;
}

/** Reads an iterator by the rules of `for…of`. */
export class Cursor {
  value: unknown = undefined;
  open = true;
  /** The iterator's `next`, which is looked up only once. */
  readonly step: () => unknown;

  constructor(readonly iterator: Iterator<unknown> | AsyncIterator<unknown>) {
    this.step = iterator.next;
  }

  next(): boolean {
    // An iterator that throws or ends has cleaned up after itself, and must not be closed.
    this.open = false;
    return this.took(this.step.call(this.iterator));
  }

  took(answer: unknown): boolean {
    if (typeof answer === "object" ? answer === null : typeof answer !== "function") {
      throw unexpected("A loop", "an iterator result", answer);
    }
    // The cast is safe: any object will do as a result.
    if ((answer as IteratorResult<unknown>).done) return false;
    this.value = (answer as IteratorResult<unknown>).value;
    return (this.open = true);
  }

  close(): unknown {
    if (!this.open) return;
    this.open = false;
    this.iterator.return?.();
  }
}

/** Adds `cursor` to those that a block must close if it is left early. */
export function track(cursors: Cursor[], cursor: Cursor): Cursor {
  // Loops end inner first, so the finished cursors are the last ones.
  while (cursors.length > 0 && !cursors[cursors.length - 1]?.open) cursors.pop();
  cursors.push(cursor);
  return cursor;
}

/**
 * Closes `cursors`, last first, as leaving nested loops would: every one is closed, and the first
 * error wins. While `failing`, that is the error already under way.
 */
export function closeAll(cursors: Closable[], failing?: boolean): void {
  for (let cursor; (cursor = cursors.pop());) {
    try {
      cursor.close();
    } catch (error) {
      if (failing) continue;
      closeAll(cursors, true);
      throw error;
    }
  }
}
