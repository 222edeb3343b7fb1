// Builds the messages of run-time errors, which say what was expected and what was given.
import { isOption, isResult } from "./tagged.js";
import { inDevelopment } from "./warnings.js";

type Fields = Record<PropertyKey, unknown>;

/** What an action has, in every copy of the runtime. */
interface MaybeAction {
  layer?: { name: string; bottom?: { depth: number } };
}

/** The name of the monad that `value` is an action of. For a user's plain value, see `isAction`. */
export function monadOf(value: unknown): string | undefined {
  // The cast is safe: every value but null and undefined can be asked for a property.
  const layer = (value as MaybeAction | undefined)?.layer;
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

export function wrongKind(expected: string, value: unknown, bind?: string, hint = ""): TypeError {
  inDevelopment(() => {
    const fields = Object(value);
    if (fields.layer || isOption(value) || isResult(value) || fields._unsafeUnwrap) return;
    // In an async block, the promise has been awaited by now, and looks like any plain value.
    const name = bind && /^(?!_$)[\w$]+$/.test(bind) ? bind : "x";
    // Only under these monads can a plain value be one to lift.
    const mayNeedLift = /\((M|Identity|Nullable)\)/.test(expected);
    hint =
      `${mayNeedLift ? hint : ""} A plain value needs no bind. For a promise of one, ` +
      `write \`const ${name} = await …\` in an async block.`;
  });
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
