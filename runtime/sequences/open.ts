import { type Cursor, isPlainArray } from "./cursor.js";
import { cursorOf, isAsyncIterable } from "./sources.js";

const SURROGATE = /[\ud800-\udfff]/;

/**
 * Opens a compiled block's source, and keeps it in `cursors` for `closeAll`. A plain array needs
 * no cursor, nor does a string whose characters are one unit each: the block reads them by index.
 */
export function openSource(
  cursors: Cursor[],
  source: unknown,
  bind: string,
  async?: boolean,
): Cursor | undefined {
  const hasIndexes =
    typeof source === "string"
      ? !SURROGATE.test(source)
      : isPlainArray(source) && !(async && isAsyncIterable(source));
  if (hasIndexes) return undefined;
  // Loops end inner first, so the finished cursors are the last ones.
  while (cursors.length > 0 && !cursors[cursors.length - 1]?.open) cursors.pop();
  const cursor = cursorOf(source, bind, async);
  cursors.push(cursor);
  return cursor;
}
