import type { Dictionary, ShortCircuit } from "./dictionary.js";
import { describe, wrongKind } from "./errors.js";

export function dictionary(value: unknown): Dictionary {
  // Narrowed by the test below.
  const M = value as Dictionary | undefined;
  if (typeof M?.pure === "function" && typeof M.flatMap === "function") return M;
  const hint =
    typeof value === "function" ? " Writer and the transformers must be called first." : "";
  throw new TypeError(
    `Expected a monad dictionary, with pure and flatMap, but got ${describe(value)}.${hint}`,
  );
}

/** Gives `m` back, unless `M` is one of the runtime's monads and `m` is not of it. */
export function checked(M: Dictionary, m: unknown, bind?: string): unknown {
  const traits = M.flatMap.traits;
  if (traits && !traits.accepts(m)) throw wrongKind(traits.name, m, bind);
  return m;
}

/** Gives `condition` back, unless `M` could not fail a guard. */
export function guarded(M: Dictionary, condition: unknown): unknown {
  if (M.empty) return condition;
  throw new TypeError(
    `A guard needs empty(), which ${nameOf(M)} does not have. Use an if that binds a failure.`,
  );
}

export function shortCircuitOf(M: Dictionary, feature: "try" | "async"): ShortCircuit {
  const shortCircuit = M.flatMap.traits?.shortCircuit;
  if (shortCircuit) return shortCircuit;
  const [what, fix] =
    feature === "try"
      ? ["try around a bind", "bracket, or ResultT and catchError"]
      : ["An async block", "Task, ResultT(Task), or monadic(async …) for sequences"];
  throw new TypeError(`${what} needs Option, Result or Nullable, not ${nameOf(M)}. Use ${fix}.`);
}

/** Wraps the rest of a block whose closures share `variable`, and which so cannot branch. */
export function once<A, B>(variable: string, rest: (value: A) => B): (value: A) => B {
  let called = false;
  return (value) => {
    if (called) {
      throw new TypeError(
        `A bind gave a second value, but a closure shares \`${variable}\` between the branches. ` +
          "Copy it to a const for the closure, or keep shared state in an object.",
      );
    }
    called = true;
    return rest(value);
  };
}

function nameOf(M: Dictionary): string {
  return M.flatMap.traits?.name ?? "this dictionary";
}
