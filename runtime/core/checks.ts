// Run-time checks that compiled code and the runtime make, each with the error that it throws.
import type { Dictionary } from "./dictionary.js";
import { describe, stackHint, unexpected, wrongKind } from "./errors.js";
import { isAction, peek } from "./peek.js";
import { inDevelopment, warnOnceInDevelopment } from "./warnings.js";

export function dictionary(value: unknown): Dictionary {
  // The cast is safe: the value is tested on the next line.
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
  if (traits && !traits.accepts(m)) {
    throw wrongKind(traits.name, m, bind, stackHint(traits.name, m));
  }
  return m;
}

/** Gives `condition` back, unless `M` could not fail a guard. */
export function guarded(M: Dictionary, condition: unknown): unknown {
  if (M.empty) return condition;
  throw new TypeError(
    `A guard needs empty(), which ${nameOf(M)} does not have. Use an if that binds a failure.`,
  );
}

/** Throws or warns if a `bracket`'s release gave work that nothing is going to run or wait for. */
export function checkReleased(result: unknown, expected = "no action"): void {
  if (Object(result) !== result) return;
  const tag = peek(result, Symbol.toStringTag);
  if (isAction(result) || tag === "Seq" || tag === "AsyncSeq") {
    throw unexpected("bracket's release", expected, result);
  }
  inDevelopment(() => {
    // The marks of Effect 4 and of Effect 3.
    if (peek(result, "~effect/Effect") || peek(result, Symbol.for("effect/Effect"))) {
      warnOnceInDevelopment("bracket's release gave an Effect, which was not run.");
    } else if (typeof peek(result, "then") === "function") {
      warnOnceInDevelopment(
        "bracket's release gave a promise, which was not awaited. Use Task or AsyncSeq.",
      );
    }
  });
}

export function checkCallback<F>(f: F, where: string): F {
  if (typeof f === "function") return f;
  throw unexpected(where, "a function", f);
}

/**
 * Wraps a bind's continuation so that it throws if it is called twice. It is for a block in which a
 * closure shares `variable`, so that the variable cannot be copied for each branch.
 */
export function once<A, B>(variable: string, rest: (value: A) => B): (value: A) => B {
  return single(
    rest,
    `a closure shares \`${variable}\` between the branches. ` +
      "Copy it to a const for the closure, or keep shared state in an object.",
  );
}

/** Wraps a bind's continuation so that it throws if it is called twice. `why` ends the message. */
export function single<A, B>(
  rest: (value: A) => B,
  why = "try around a bind needs a monad with one value a bind.",
): (value: A) => B {
  let called = false;
  return (value) => {
    if (called) throw new TypeError(`A bind gave a second value, but ${why}`);
    called = true;
    return rest(value);
  };
}

export function nameOf(M: Dictionary): string {
  return M.flatMap.traits?.name ?? "this dictionary";
}
