type Fields = Record<PropertyKey, unknown>;

/** Names a value's kind without running it or showing text that it holds. */
export function describe(value: unknown): string {
  if (value == null) return String(value);
  // Every value but null and undefined can be asked for a property.
  const fields = value as Fields;
  if (fields.then) return "a promise (is an await or Task.from missing?)";
  if (typeof fields.monad === "string") return `a value of ${fields.monad}`;
  if (typeof value === "number" || typeof value === "boolean") {
    return `the ${typeof value} ${value}`;
  }
  if (typeof value !== "object") return `a ${typeof value}`;
  if (Symbol.asyncIterator in value && !(Symbol.iterator in value)) return "an async iterable";
  const name = fields[Symbol.toStringTag] ?? value.constructor?.name;
  if (name && name !== "Object") return `an instance of ${name}`;
  if (typeof fields.some === "boolean") return "an Option";
  return typeof fields.ok === "boolean" ? "a Result" : "an object";
}

export function wrongKind(expected: string, value: unknown, bind?: string): TypeError {
  return unexpected(bind ? `The bind \`${bind}\`` : "A bind", expected, value);
}

export function unexpected(where: string, expected: string, value: unknown): TypeError {
  // A transformer is named as `StateT(Seq)`.
  const hint = expected.includes("T(") ? " Is a lift missing?" : "";
  return new TypeError(`${where} expected ${expected}, but got ${describe(value)}.${hint}`);
}
