// Runs a coroutine in another library's lazy monad, and tells it how each bind ended: with a value,
// an exception or a short circuit. `control/coroutine.ts` can pass on only values.
//
// Each bind stands in the monad's `tryWith`, which shows an exception. The whole run stands in its
// `tryFinally`. If that finalizer finds the coroutine still suspended, its bind has short-circuited.
import type { CoroutineRunner, CoroutineState, Suspended } from "../control/coroutine.js";
import { again, leave, onExit, rounds } from "../control/loop.js";
import { deferred, type Dictionary } from "../core/dictionary.js";
import type { Interruption, TryOperations } from "./operations.js";

export function runnerWithTry(operations: TryOperations): CoroutineRunner {
  return (M, start) =>
    deferred(M, () => onExit(M, runInRounds(M, operations, start), (exit) => exit.next()));
}

/** Runs one bind a round, and gives the last round's `Exit`. `restore` is passed inside a finalizer. */
function runInRounds(
  M: Dictionary,
  operations: TryOperations,
  start: () => CoroutineState,
  restore?: Interruption["restore"],
): unknown {
  const { tryWith, tryFinally } = operations;
  let suspended: Suspended | undefined;

  const round = (resume: () => CoroutineState): unknown => {
    suspended = undefined;
    const state = resume();
    if (!("source" in state)) return leave(M, state.end);
    suspended = state;
    const nextRound = (next: () => CoroutineState) => again(M, () => round(next));
    // A `finally` that jumps out takes the coroutine back to ordinary work, which may be interrupted.
    const source = restore && !state.mayCleanUp ? restore(state.source) : state.source;
    if (!tryWith) return M.flatMap(source, (value) => nextRound(() => state.next(value)));
    // The step only says how to resume, so that this handler does not cover the next round.
    const step = tryWith(
      () => M.flatMap(source, (value) => M.pure(() => state.next(value))),
      (error) => M.pure(() => state.throw(error)),
    );
    // The cast is safe: both sides above give such a function.
    return M.flatMap(step, (next) => nextRound(next as () => CoroutineState));
  };

  const allRounds = () => rounds(M, () => round(start));
  if (!tryFinally) return allRounds();
  return tryFinally(allRounds, (interruption) => {
    const state = suspended;
    if (!state) return leave(M);
    const unwind = () => state.stop(undefined, interruption?.aborted);
    return runInRounds(M, operations, unwind, restore ?? interruption?.restore);
  });
}
