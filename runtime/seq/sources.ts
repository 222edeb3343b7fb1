import { wrongKind } from "../errors.js";
import type { Option } from "../option.js";
import type { Result } from "../result.js";
import { isOption, isResult } from "../tagged.js";
import { Cursor, isPlainArray } from "./cursor.js";

/** What a `monadic` block can bind. An Option or a Result is zero items or one. */
export type SeqSource<A> = Iterable<A> | Option<A> | Result<A, unknown>;

export function isIterable(source: unknown): source is Iterable<unknown> {
  // Every value but null and undefined can be asked for a property.
  return typeof (source as Iterable<unknown> | undefined)?.[Symbol.iterator] === "function";
}

export function isSource(source: unknown): boolean {
  return isIterable(source) || isOption(source) || isResult(source);
}

export function itemsOf<A>(source: SeqSource<A>, bind?: string): Iterable<A> {
  if (isIterable(source)) return source;
  if (!isSource(source)) throw wrongKind("an iterable, an Option or a Result", source, bind);
  // The payload is read only where the tag says that there is one.
  const data = source as { some?: boolean; ok?: boolean; value: A };
  return data.some === true || data.ok === true ? [data.value] : [];
}

/**
 * Opens a compiled block's source, and keeps it in `cursors` for `closeAll`. A plain array needs
 * no cursor: the block reads it by index.
 */
export function openSource(
  cursors: Cursor[],
  source: SeqSource<unknown>,
  bind: string,
): Cursor | undefined {
  if (isPlainArray(source)) return undefined;
  // Loops end inner first, so the finished cursors are the last ones.
  while (cursors.length > 0 && !cursors[cursors.length - 1]?.open) cursors.pop();
  const cursor = new Cursor(itemsOf(source, bind)[Symbol.iterator]());
  cursors.push(cursor);
  return cursor;
}
