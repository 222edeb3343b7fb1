import { asyncCursorOf, isAsyncIterable } from "../async/sources.js";
import { Cursor, hasIndexes, isPlainArray, track } from "./cursor.js";
import { itemsOf } from "./sources.js";
import { warnings } from "./warnings.js";

/**
 * Opens a fused block's source, and keeps it in `cursors` for `closeAll`. A source that has indexes
 * needs no cursor: the block reads it by index.
 */
export function openSource(
  cursors: Cursor[],
  source: unknown,
  bind: string,
  async?: boolean,
): Cursor | ArrayCursor | undefined {
  if (hasIndexes(source) && !(async && isAsyncIterable(source))) return undefined;
  if (async) return track(cursors, asyncCursorOf(source, bind));
  const items = itemsOf(source, bind);
  if (isPlainArray(items)) return new ArrayCursor(items);
  const cursor = new Cursor(items[Symbol.iterator]());
  warnings?.watchCursor(cursor, source, bind);
  return track(cursors, cursor);
}

/**
 * Reads the array that an Option or a Result stands for, which has nothing to close. A `Cursor` would
 * do, but the benchmark `mixed` then takes a fifth longer.
 */
class ArrayCursor {
  value: unknown = undefined;
  private index = 0;

  constructor(private readonly items: readonly unknown[]) {}

  next(): boolean {
    if (this.index >= this.items.length) return false;
    this.value = this.items[this.index++];
    return true;
  }
}
