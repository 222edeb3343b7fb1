// A bind may stand in the middle of a pattern, an object literal or a `for…in`, as in
// `const { a = yield* $(m), ...rest } = object`. The compiler then takes that construct apart, and
// these helpers do the steps that JavaScript has no other syntax for.
import { Cursor } from "../sequences/shared/cursor.js";

/** The keys that `for…in` visits, as an iterable with nothing to close. */
export function keys(object: object): Iterable<string> {
  const iterator = enumerate(object);
  return { [Symbol.iterator]: () => ({ next: () => iterator.next() }) };
}

function* enumerate(object: object): Generator<string, void> {
  for (const key in object) yield key;
}

/** Converts a computed key now, as an object literal does before it evaluates the value. */
export function propertyKey(key: PropertyKey): PropertyKey | undefined {
  return Reflect.ownKeys({ [key]: 0 })[0];
}

/** The `...rest` of an object pattern. */
export function omit(source: unknown, taken: readonly PropertyKey[]): object {
  const object: Record<PropertyKey, unknown> = Object(source);
  const skipped = taken.map(propertyKey);
  const kept = Reflect.ownKeys(object).filter(
    (key) => !skipped.includes(key) && Object.prototype.propertyIsEnumerable.call(object, key),
  );
  return Object.fromEntries(kept.map((key) => [key, object[key]]));
}

interface Elements {
  at(index: number): unknown;
  from(index: number): unknown[];
}

/**
 * An array pattern as a loop of one round, which reads elements on demand. Being a loop, it
 * closes the iterator however it is left.
 */
export function elements(items: Iterable<unknown>): IterableIterator<Elements> {
  const cursor = new Cursor(items[Symbol.iterator]());
  const read: unknown[] = [];
  const upTo = (count: number): unknown[] => {
    while (read.length < count && cursor.open && cursor.next()) read.push(cursor.value);
    return read;
  };
  const close = (): IteratorResult<Elements> => {
    cursor.close();
    return { done: true, value: undefined };
  };
  const value: Elements = {
    at: (index) => upTo(index + 1)[index],
    from: (index) => upTo(Infinity).slice(index),
  };
  let rounds = 0;
  return {
    [Symbol.iterator]() {
      return this;
    },
    next: () => (rounds++ === 0 ? { done: false, value } : close()),
    return: close,
  };
}
