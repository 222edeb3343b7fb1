// `try` in the monads of actions. The machine sees each exception and short circuit itself, so
// `catch` and `finally` are both a `match`.
//
// The exception is a stack over another library's lazy monad, such as `StateT(Effects)`. What fails
// there fails outside the machine, so the `try` must also go through that dictionary's members.
import type { Action } from "../action/action.js";
import { andFinally } from "../action/cleanup.js";
import type { ForeignLayer } from "../action/foreign-layer.js";
import { runHandler, unlessStopped } from "../action/handlers.js";
import { type Layer, RUNNER_REGISTER } from "../action/layer.js";
import { isImmediate } from "../control/immediate.js";
import { runnerWithTry } from "./coroutine.js";
import { dictionaryTry } from "./dictionary.js";
import { jumpsOut, type Thunk, type TryOperations } from "./operations.js";

export function actionTry(layer: Layer): TryOperations {
  const tryWith: TryOperations["tryWith"] = (body, handler) =>
    observingBottom(
      layer,
      unlessStopped(layer, () =>
        layer.match(layer.defer(body), (value, failure, machine) =>
          failure?.cause === "throw"
            ? runHandler(layer, machine, () => handler(failure.value))
            : layer.outcome(value, failure),
        ),
      ),
    );
  const tryFinally: TryOperations["tryFinally"] = (body, finalizer) =>
    observingBottom(
      layer,
      andFinally(
        layer,
        layer.defer(body),
        uninterrupted(layer, finalizer),
        (exit, failure) => failure ?? jumpsOut(exit),
      ),
    );
  // A stack over another library's monad has only the clauses that the dictionary has members for.
  const M = lazyBottomOf(layer)?.M;
  return M
    ? { tryWith: M.tryWith && tryWith, tryFinally: M.tryFinally && tryFinally }
    : { tryWith, tryFinally };
}

/** The bottom of a stack, if that is a lazy monad which the machine does not run. */
export function lazyBottomOf({ bottom }: Layer): ForeignLayer | undefined {
  // The cast is safe: only a `ForeignLayer` has a dictionary.
  const foreign = "M" in bottom ? (bottom as ForeignLayer) : undefined;
  return foreign && !isImmediate(foreign.M) ? foreign : undefined;
}

/** `m`, run so that the machine is told of the exceptions and short circuits of such a monad. */
export function observingBottom(layer: Layer, m: Action): Action {
  const bottom = lazyBottomOf(layer);
  if (!bottom) return m;
  return layer.enter(({ registers }) => {
    registers[RUNNER_REGISTER] ??= runnerWithTry(dictionaryTry(bottom.M));
    return bottom.embed(layer, (run) => run(m));
  });
}

/**
 * What `thunk` gives, run so that the monad at the bottom cannot interrupt it. A library protects
 * only its own finalizers, so this runs it as the finalizer of an empty body.
 */
export function uninterrupted(layer: Layer, thunk: Thunk): Action {
  const m = layer.defer(thunk);
  const bottom = lazyBottomOf(layer);
  if (!bottom?.M.tryFinally) return m;
  const { M } = bottom;
  return bottom.embed(layer, (run) => {
    let result: unknown;
    const runAndKeep = () => M.flatMap(run(m), (value) => M.pure((result = value)));
    return M.flatMap(
      M.tryFinally?.(() => M.pure(true), runAndKeep),
      () => M.pure(result),
    );
  });
}
