// What a sequence can bind, and the items that each kind of source stands for.
import { unexpected, wrongKind } from "../../core/errors.js";
import { isOption, isResult } from "../../core/tagged.js";
import type { Option } from "../../option.js";
import type { Result } from "../../result.js";
import { Cursor } from "./cursor.js";
import { warnings } from "./warnings.js";

/** What a `monadic` block can bind. An Option or a Result is zero items or one. */
export type SeqSource<A> = Iterable<A> | Option<A> | Result<A, unknown>;

/** A Result or an Option of neverthrow or Effect, by its shape. It too is zero items or one. */
export type Wrapper<A> = Iterable<unknown> &
  (
    | { isErr(): boolean; value: A }
    | { isErr(): boolean; error: unknown }
    | { _op: "Some"; value: A }
    | { _op: "Success"; success: A }
    | { _op: "Right"; right: A }
    | { _op: "None" | "Failure" | "Left" }
  );

const SOURCE = "an iterable, an Option or a Result";

type Fields = Record<PropertyKey, unknown>;

/**
 * The items of `source`, or `undefined` if it is no source. The Results and Options of neverthrow
 * and Effect are iterable only so that `yield*` works, and their iterators give the failure, or the
 * wrapper itself. So they are recognised first, by shape, which needs no import of either library.
 */
export function iterableOf(source: unknown): Iterable<unknown> | undefined {
  // The cast is safe: any value but null and undefined can be asked for a property.
  const fields = source as Fields;
  if (typeof fields?.[Symbol.iterator] !== "function") {
    if (isOption(source)) return fields.some ? [fields.value] : [];
    if (isResult(source)) return fields.ok ? [fields.value] : [];
    return undefined;
  }
  if (typeof fields.isErr === "function") return fields.isErr() ? [] : [fields.value];
  if (fields.pipe) {
    // Effect 4 brands a value with a string, and Effect 3 with a symbol.
    const is = (type: string) => fields[`~effect/${type}`] ?? fields[Symbol.for(`effect/${type}`)];
    if (is("Option") || is("Result") || is("Either")) {
      return ["value", "success", "right"].flatMap((key) => (key in fields ? [fields[key]] : []));
    }
    if (is("Effect")) return undefined;
  }
  // The cast is safe: the first test has found an iterator.
  return source as Iterable<unknown>;
}

export function isSource(source: unknown): source is SeqSource<unknown> {
  return iterableOf(source) !== undefined;
}

export function checkSource(where: string, source: unknown): void {
  if (!isSource(source)) throw unexpected(where, SOURCE, source);
}

export function itemsOf(source: unknown, bind?: string): Iterable<unknown> {
  const items = iterableOf(source);
  if (items !== undefined) return items;
  throw wrongKind(SOURCE, source, bind);
}

export function cursorOf(source: unknown, bind?: string): Cursor {
  const cursor = new Cursor(itemsOf(source, bind)[Symbol.iterator]());
  warnings?.watchCursor(cursor, source, bind);
  return cursor;
}
