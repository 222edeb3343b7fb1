// `try` around a bind, at run time. The compiler turns each part of the statement into a function,
// and calls `attempt` with them (see `macro/lower/try.ts`). How that is run depends on the monad:
//
//   the monad                                      its `try` is in
//   State, IO, Task, the others of actions,        actions.ts
//     and every stack
//   Result, Option, and any `immediate` one        immediate.ts
//   any other with `tryWith` or `tryFinally`,      dictionary.ts
//     such as Effects
//
// Two more files serve all of these. `using.ts` holds the resources of `using` declarations.
// `coroutine.ts` passes another library's exceptions on to a stack over it, or to the driver's generator.
//
// Some blocks keep JavaScript's own `try`, and never come here: those over a Result-like monad that the
// compiler has identified, and async blocks over Task (`tasks/async-block.ts`).
import { isImmediate } from "../control/immediate.js";
import { onExit } from "../control/loop.js";
import { nameOf } from "../core/checks.js";
import type { Dictionary } from "../core/dictionary.js";
import { actionTry } from "./actions.js";
import { dictionaryTry } from "./dictionary.js";
import { immediateTry } from "./immediate.js";
import type { Thunk, TryOperations } from "./operations.js";

/**
 * A compiled `try` statement. Each part ends in an `Exit` that holds the code which comes next. That
 * code is run only here, once the statement is over, so that the `catch` does not cover it.
 * `tryBlock`, or the build, has checked that `M` has the operations.
 */
export function attempt(
  M: Dictionary,
  body: Thunk,
  handler?: (error: unknown) => unknown,
  finalizer?: Thunk,
): unknown {
  const { tryWith, tryFinally } = tryOperationsOf(M);
  const caught = handler && tryWith ? () => tryWith(body, handler) : body;
  const whole = finalizer && tryFinally ? tryFinally(caught, finalizer) : caught();
  return onExit(M, whole, (exit) => exit.next());
}

export function tryOperationsOf(M: Dictionary): TryOperations {
  const layer = M.flatMap.traits?.layer;
  if (layer) return actionTry(layer);
  return isImmediate(M) ? immediateTry(M) : dictionaryTry(M);
}

/** The error for a block that uses `feature`, when `M` lacks the `member` for it. */
export function missingMember(M: Dictionary, member: string, feature: string): TypeError {
  const { traits } = M.flatMap;
  return new TypeError(
    traits?.branches && /Seq\)*$/.test(traits.name)
      ? `Binds branch in ${traits.name}, so try cannot stand around one. Use bracket, or ResultT and catchError.`
      : `${feature} needs ${member}(), or immediate: true, which ${nameOf(M)} does not have.`,
  );
}
