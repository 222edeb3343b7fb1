// Builds the messages of run-time errors, which say what was expected and what was given.
import type { Action } from "../action/action.js";
import { isOption, isResult } from "./tagged.js";

type Fields = Record<PropertyKey, unknown>;

/** The name of the monad that `value` is an action of, if it is one. */
export function monadOf(value: unknown): string | undefined {
  // The cast is safe: every value but null and undefined can be asked for a property.
  const layer = (value as Action | undefined)?.layer;
  // A test this exact is not passed by a user's object with a `layer` field, or by a catch-all
  // Proxy.
  return layer?.bottom?.depth === 0 ? layer.name : undefined;
}

/** Names a value's kind without running it or showing text that it holds. */
export function describe(value: unknown): string {
  if (value == null) return String(value);
  // The cast is safe: every value but null and undefined can be asked for a property.
  const fields = value as Fields;
  if (fields.then) return "a promise (is an await, a () => or a Task.from missing?)";
  if (monadOf(value)) return `a value of ${monadOf(value)}`;
  if (typeof value === "number" || typeof value === "boolean") {
    return `the ${typeof value} ${value}`;
  }
  if (typeof value !== "object") return `a ${typeof value}`;
  if (Symbol.asyncIterator in value && !(Symbol.iterator in value)) return "an async iterable";
  const name = fields[Symbol.toStringTag] ?? value.constructor?.name;
  if (name && name !== "Object") return `an instance of ${name}`;
  return isOption(value) ? "an Option" : isResult(value) ? "a Result" : "an object";
}

export function wrongKind(
  expected: string,
  value: unknown,
  bind?: string,
  hint?: string,
): TypeError {
  return unexpected(bind ? `The bind \`${bind}\`` : "A bind", expected, value, hint);
}

export function unexpected(where: string, expected: string, value: unknown, hint = ""): TypeError {
  return new TypeError(`${where} expected ${expected}, but got ${describe(value)}.${hint}`);
}

/** What may be wrong when `monad`, a name such as `StateT(Seq)`, is given `value` to bind or run. */
export function stackHint(monad: string, value: unknown): string {
  // Version 0.2's actions have another layout, which this version cannot run.
  if (Object(value).layer?.root) return " Is it an action from monadic.macro 0.2?";
  if (monadOf(value)?.includes(`(${monad})`)) return " Is a run missing?";
  return monad.includes("T(") ? " Is a lift missing, or the stack's own operation?" : "";
}

export function raise(error: unknown): never {
  throw error;
}
