// What an async sequence can bind: all that `../shared/sources.js` takes, and async iterables.
import { unexpected, wrongKind } from "../../core/errors.js";
import { Cursor } from "../shared/cursor.js";
import { isSource, iterableOf, itemsOf } from "../shared/sources.js";
import { warnings } from "../shared/warnings.js";
import { AsyncCursor } from "./cursor.js";
import { isNodeStream, NodeStreamCursor } from "./node-streams.js";

const ASYNC_SOURCE = "an iterable, an async iterable, an Option or a Result";

export function isAsyncIterable(source: unknown): source is AsyncIterable<unknown> {
  // The cast is safe: any value but null and undefined can be asked for a property.
  return (
    typeof (source as AsyncIterable<unknown> | undefined)?.[Symbol.asyncIterator] === "function"
  );
}

export function isAsyncSource(source: unknown): boolean {
  return isAsyncIterable(source) || isSource(source);
}

export function checkAsyncSource(where: string, source: unknown): void {
  if (!isAsyncSource(source)) throw unexpected(where, ASYNC_SOURCE, source);
}

/** `itemsOf`, for a source of an async sequence that is not an async iterable. */
export function syncItemsOf(source: unknown, bind?: string): Iterable<unknown> {
  const items = iterableOf(source);
  if (items === undefined) throw wrongKind(ASYNC_SOURCE, source, bind);
  return items;
}

/** neverthrow's `ResultAsync` is async iterable only for `yield*`. It stands for its Result. */
export function asyncIterableOf(source: AsyncIterable<unknown>): AsyncIterable<unknown> {
  return "then" in source && "safeUnwrap" in source ? itemsOfPromised(source) : source;
}

async function* itemsOfPromised(result: unknown): AsyncGenerator<unknown, void> {
  yield* itemsOf(await result);
}

export function asyncCursorOf(source: unknown, bind?: string): Cursor {
  const cursor = openCursor(source, bind);
  warnings?.watchCursor(cursor, source, bind);
  return cursor;
}

function openCursor(source: unknown, bind?: string): Cursor {
  if (!isAsyncIterable(source)) return new Cursor(syncItemsOf(source, bind)[Symbol.iterator]());
  if (isNodeStream(source)) return new NodeStreamCursor(source);
  return new AsyncCursor(asyncIterableOf(source)[Symbol.asyncIterator]());
}
