// Operations such as `Result.all` take an array or a record, called a shape, and give back the same
// form. This takes a shape apart into a list, and rebuilds it from a list of values.
import { unexpected } from "./errors.js";

export interface Shape {
  members: unknown[];
  /** Puts each value where the member of its index stood. A hole leaves that member out. */
  rebuild(values: unknown[]): unknown;
}

/** Reads an array or a record, once, and throws unless every member is of the `kind` expected. */
export function shapeOf(
  where: string,
  shape: unknown,
  kind: string,
  accepts: (m: unknown) => boolean,
): Shape {
  const isArray = Array.isArray(shape);
  const fields = Object(shape);
  // A Map, a Seq or a promise has no fields, and would pass for an empty record.
  if (!isArray && ({}.toString.call(shape) !== "[object Object]" || fields[Symbol.iterator])) {
    throw unexpected(where, "an array or a record", shape);
  }
  const keys = isArray ? [...shape.keys()] : Reflect.ownKeys({ ...fields });
  return {
    members: keys.map((key) => {
      const m: unknown = fields[key];
      if (accepts(m)) return m;
      throw unexpected(where, `${kind} at \`${String(key)}\``, m);
    }),
    // `fromEntries` defines a `__proto__` key, where an assignment would set the prototype.
    rebuild: (values) =>
      isArray
        ? values.flat(0)
        : Object.fromEntries(values.flatMap((value, index) => [[keys[index], value]])),
  };
}
