import { unexpected, wrongKind } from "../core/errors.js";
import type { Option } from "../option.js";
import type { Result } from "../result.js";
import { isOption, isResult } from "../core/tagged.js";
import { Cursor } from "./cursor.js";

/** What a `monadic` block can bind. An Option or a Result is zero items or one. */
export type SeqSource<A> = Iterable<A> | Option<A> | Result<A, unknown>;

const SOURCE = "an iterable, an Option or a Result";
const ASYNC_SOURCE = "an iterable, an async iterable, an Option or a Result";

export function isIterable(source: unknown): source is Iterable<unknown> {
  // Every value but null and undefined can be asked for a property.
  return typeof (source as Iterable<unknown> | undefined)?.[Symbol.iterator] === "function";
}

export function isAsyncIterable(source: unknown): source is AsyncIterable<unknown> {
  // Every value but null and undefined can be asked for a property.
  return (
    typeof (source as AsyncIterable<unknown> | undefined)?.[Symbol.asyncIterator] === "function"
  );
}

export function isSource(source: unknown): source is SeqSource<unknown> {
  return isIterable(source) || isOption(source) || isResult(source);
}

export function isAsyncSource(source: unknown): boolean {
  return isAsyncIterable(source) || isSource(source);
}

export function checkSource(where: string, source: unknown, async?: boolean): void {
  if (!(async ? isAsyncSource : isSource)(source)) {
    throw unexpected(where, async ? ASYNC_SOURCE : SOURCE, source);
  }
}

export function itemsOf(source: unknown, bind?: string, async?: boolean): Iterable<unknown> {
  if (isIterable(source)) return source;
  if (!isSource(source)) throw wrongKind(async ? ASYNC_SOURCE : SOURCE, source, bind);
  // The payload is read only where the tag says that there is one.
  const data = source as { some?: boolean; ok?: boolean; value: unknown };
  return data.some === true || data.ok === true ? [data.value] : [];
}

export function cursorOf(source: unknown, bind?: string, async?: boolean): Cursor {
  return async && isAsyncIterable(source)
    ? new Cursor(source[Symbol.asyncIterator](), true)
    : new Cursor(itemsOf(source, bind, async)[Symbol.iterator]());
}
