// Runs a coroutine in a monad. The coroutine suspends at each bind and hands over a monadic value.
// The runner binds that value, and resumes the coroutine with the result.
//
// There are two such coroutines: the machine of a stack whose bottom is not one of its own monads
// (`action/foreign-layer.ts`), and the generator of a typed block that was not compiled (`driver/`).
import { deferred, type Dictionary, type ShortCircuit } from "../core/dictionary.js";
import { finish, readerOf } from "./immediate.js";
import { again, leave, repeat } from "./loop.js";

export type CoroutineState =
  | Suspended
  // It has ended, with the monadic value that `end` makes.
  | { end(): unknown }
  // A short circuit stopped it, it has run its `finally` blocks, and that short circuit is the result.
  | { stopped: unknown; end?: undefined };

export interface Suspended {
  /** The monadic value that it binds. */
  source: unknown;
  /** The bind may be part of a `finally`, and so must not be interrupted. */
  mayCleanUp: boolean | undefined;
  /** The bind gave a value. */
  next(value: unknown): CoroutineState;
  /** The bind threw. */
  throw(error: unknown): CoroutineState;
  /** The bind short-circuited, with `result` if the monad shows that, or was interrupted. */
  stop(result?: unknown, aborted?: boolean): CoroutineState;
}

export type CoroutineRunner = (M: Dictionary, start: () => CoroutineState) => unknown;

/** In a lazy monad this passes on values alone. `try/coroutine.ts` also passes on failures. */
export const runCoroutine: CoroutineRunner = (M, start) => {
  const reader = readerOf(M);
  if (reader) return runAtOnce(reader, start());
  const round = (state: CoroutineState): unknown =>
    "source" in state
      ? M.flatMap(state.source, (value) => again(M, () => round(state.next(value))))
      : leave(M, state.end);
  return deferred(M, () => repeat(M, () => round(start())));
};

function runAtOnce(reader: ShortCircuit, state: CoroutineState): unknown {
  while ("source" in state) {
    const { source } = state;
    let passes;
    try {
      passes = reader.passes(source);
    } catch (error) {
      state = state.throw(error);
      continue;
    }
    state = passes ? state.next(reader.value(source)) : state.stop(reader.result(source));
  }
  return finish(reader, state.end ? state.end() : state.stopped);
}
