import { unexpected } from "../core/errors.js";

const arrayIterator = /* @__PURE__ */ (() => [][Symbol.iterator])();

/** Whether reading `source` by index gives just what its iterator would. */
export function isPlainArray(source: unknown): source is readonly unknown[] {
  return Array.isArray(source) && source[Symbol.iterator] === arrayIterator;
}

export interface Closable {
  close(): unknown;
}

/** Reads an iterator by the rules of `for…of`, or of `for await`. */
export class Cursor {
  value: unknown = undefined;
  open = true;
  private readonly step: () => unknown;

  constructor(
    private readonly iterator: Iterator<unknown> | AsyncIterator<unknown>,
    /** The iterator is async, so its reader must await between `ask` and `took`. */
    readonly waits = false,
  ) {
    this.step = iterator.next;
  }

  next(): boolean {
    return this.took(this.ask());
  }

  ask(): unknown {
    // An iterator that throws or ends has cleaned up after itself, and must not be closed.
    this.open = false;
    return this.step.call(this.iterator);
  }

  took(answer: unknown): boolean {
    if (typeof answer === "object" ? !answer : typeof answer !== "function") {
      throw unexpected("A loop", "an iterator result", answer);
    }
    // Any object will do as a result.
    const result = answer as IteratorResult<unknown>;
    if (result.done) return false;
    this.value = result.value;
    return (this.open = true);
  }

  /** Gives something to wait for only if the iterator is async. */
  close(): unknown {
    if (!this.open) return;
    this.open = false;
    const closing = this.iterator.return?.();
    return this.waits ? closing : undefined;
  }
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

/** `closeAll`, waiting for each. */
export async function closeAllAsync(cursors: Closable[], failing?: boolean): Promise<void> {
  for (let cursor; (cursor = cursors.pop());) {
    try {
      await cursor.close();
    } catch (error) {
      if (failing) continue;
      await closeAllAsync(cursors, true);
      throw error;
    }
  }
}
