// Operations such as `Result.all` take an array or a record, called a shape, and give back the same
// form. This takes a shape apart into a list, and rebuilds it from a list of values. Any other iterable
// is read only as far as it is needed, and gives an array.
import { unexpected } from "./errors.js";

export interface Shape {
  members: Iterable<unknown>;
  /** Puts each value where the member of its index stood. A hole leaves that member out. */
  rebuild(values: unknown[]): unknown;
}

export const ANY_SHAPE = "an iterable, an array or a record";

/** Whether `shape` is a collection that is read through the iterator under `key`. */
export function isStream(shape: unknown, key: symbol): boolean {
  const fields = Object(shape);
  return (
    fields === shape &&
    !Array.isArray(shape) &&
    key in fields &&
    // neverthrow's Result and ResultAsync are iterable only for `yield*`, and would pass for empty.
    !("safeUnwrap" in fields)
  );
}

/** Throws for a member that is not of the `kind` expected: at once, in an array or a record. */
export function shapeOf(
  where: string,
  shape: unknown,
  kind: string,
  accepts: (m: unknown) => unknown,
): Shape {
  const isArray = Array.isArray(shape);
  const fields = Object(shape);
  const check = (m: unknown, key: PropertyKey): unknown => {
    if (accepts(m)) return m;
    throw unexpected(where, `${kind} at \`${String(key)}\``, m);
  };
  if (isStream(shape, Symbol.iterator)) {
    return { members: checkEach(fields, check), rebuild: withoutHoles };
  }
  if (!isArray && !isRecord(shape)) throw unexpected(where, ANY_SHAPE, shape);
  const keys = isArray ? [...shape.keys()] : Reflect.ownKeys({ ...fields });
  return {
    members: keys.map((key) => check(fields[key], key)),
    // `fromEntries` defines a `__proto__` key, where an assignment would set the prototype.
    rebuild: isArray
      ? withoutHoles
      : (values) =>
          Object.fromEntries(withoutHoles(values.map((value, index) => [keys[index], value]))),
  };
}

/** A promise or a stream may have no fields, and would pass for an empty record. */
export function isRecord(shape: unknown): boolean {
  const fields = Object(shape);
  return (
    {}.toString.call(shape) === "[object Object]" &&
    !(Symbol.iterator in fields || Symbol.asyncIterator in fields)
  );
}

function* checkEach(
  members: Iterable<unknown>,
  check: (m: unknown, index: number) => unknown,
): Generator<unknown> {
  let index = 0;
  for (const m of members) yield check(m, index++);
}

function withoutHoles<A>(values: A[]): A[] {
  // `filter` skips holes, and is many times as fast as `flat`.
  return values.filter(() => true);
}
