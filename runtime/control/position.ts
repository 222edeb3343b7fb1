import { Cursor, isPlainArray } from "../sequences/shared/cursor.js";
import { brands } from "../sequences/shared/pipe.js";
import { unexpected } from "../core/errors.js";

/**
 * A place in a `for…of` loop. Moving on gives a new position and leaves this one as it was, so
 * every branch of a bind can continue from it.
 */
export interface Position {
  readonly value?: unknown;
  next(): Position | undefined;
}

/** What a loop reads from: a position before the first item, and a way to close the iterator. */
export interface Opened<P> {
  start(): P;
  close?(): unknown;
}

export function open(items: unknown, branches: boolean): Opened<Position> {
  if (isPlainArray(items)) return { start: () => new ArrayPosition(items, -1) };
  // The cast is safe: the test below checks it.
  const iterable = items as Iterable<unknown> | undefined;
  if (!iterable?.[Symbol.iterator]) {
    throw unexpected("A loop", "an iterable", items);
  }
  const iterator = iterable[Symbol.iterator]();
  const cursor = new Cursor(iterator);
  // A function, so that nothing holds the first position and with it every later one.
  const start = () => (branches ? new IteratorPosition(cursor) : onlyPosition(cursor));
  // As in JavaScript, `return` is read only on closing. With none, other branches may still read on.
  const close = () => ("return" in iterator ? cursor.close() : undefined);
  return isNeverClosed(items, iterator) ? { start } : { start, close };
}

/** The iterators of ranges and built-in collections have no `return`, so their loops need no cleanup. */
function isNeverClosed(items: unknown, iterator: Iterator<unknown>): boolean {
  if ("return" in iterator) return false;
  const tag = Object(iterator)[Symbol.toStringTag];
  return brands(items)?.["~seq"] === "indexed" || /^(Array|Map|Set|String) Iterator$/.test(tag);
}

/** With one branch, nothing needs a position again, and no item is kept. */
function onlyPosition(cursor: Cursor, value?: unknown): Position {
  return { value, next: () => (cursor.next() ? onlyPosition(cursor, cursor.value) : undefined) };
}

class ArrayPosition implements Position {
  constructor(
    private readonly items: readonly unknown[],
    private readonly index: number,
    readonly value?: unknown,
  ) {}

  next(): Position | undefined {
    const { items } = this;
    const index = this.index + 1;
    return index < items.length ? new ArrayPosition(items, index, items[index]) : undefined;
  }
}

/** The iterator is read once; a branch that comes later follows the links. */
class IteratorPosition implements Position {
  private following: Position | undefined | null = null;

  constructor(
    private readonly cursor: Cursor,
    readonly value?: unknown,
  ) {}

  next(): Position | undefined {
    if (this.following !== null) return this.following;
    const { cursor } = this;
    if (!cursor.open) {
      throw new TypeError(
        "One branch closed a loop's iterator, but another needs it. Use an array.",
      );
    }
    return (this.following = cursor.next()
      ? new IteratorPosition(cursor, cursor.value)
      : undefined);
  }
}
