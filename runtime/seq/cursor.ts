import { unexpected } from "../errors.js";

const arrayIterator = /* @__PURE__ */ (() => [][Symbol.iterator])();

/** Whether reading `source` by index gives just what its iterator would. */
export function isPlainArray(source: unknown): source is readonly unknown[] {
  return Array.isArray(source) && source[Symbol.iterator] === arrayIterator;
}

/** Reads an iterator by the rules of `for…of`. */
export class Cursor {
  value: unknown = undefined;
  open = true;
  private readonly step: Iterator<unknown>["next"];

  constructor(private readonly iterator: Iterator<unknown>) {
    this.step = iterator.next;
  }

  next(): boolean {
    // An iterator that throws or ends has cleaned up after itself, and must not be closed.
    this.open = false;
    const result = this.step.call(this.iterator);
    if (Object(result) !== result) throw unexpected("A loop", "an iterator result", result);
    if (result.done) return false;
    this.value = result.value;
    return (this.open = true);
  }

  close(): void {
    if (!this.open) return;
    this.open = false;
    this.iterator.return?.();
  }
}

/**
 * Closes `cursors`, last first, as leaving nested loops would: every one is closed, and the first
 * error wins. While `failing`, that is the error already under way.
 */
export function closeAll(cursors: { close(): unknown }[], failing?: boolean): void {
  const errors = [];
  for (let cursor; (cursor = cursors.pop());) {
    try {
      cursor.close();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0 && !failing) throw errors[0];
}
