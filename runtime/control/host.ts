// Runs a coroutine in a monad, and tells it whatever the monad lets one see: a value, an exception
// or a short circuit. A stack's machine is such a coroutine, and so is a typed block's generator.
import { type Dictionary, type ShortCircuit, suspend } from "../core/dictionary.js";
import { finish, readerOf } from "./immediate.js";
import { again, leave, repeat } from "./loop.js";

export type Pause =
  | Waiting
  // It has ended, with the monadic value that `end` makes.
  | { end(): unknown }
  // It has cleaned up after `stop`, and the short circuit stands.
  | { stopped: unknown; end?: undefined };

export interface Waiting {
  /** The monadic value that it binds. */
  source: unknown;
  /** The source may be part of a `finally`, and so must not be interrupted once that has begun. */
  mayCleanUp: boolean | undefined;
  next(value: unknown): Pause;
  throw(error: unknown): Pause;
  /** `result` is the value that stopped the monad, where that can be seen. */
  stop(result?: unknown, aborted?: boolean): Pause;
}

export type Host = (M: Dictionary, start: () => Pause) => unknown;

/** In a lazy monad this passes on values alone. `hostWithTry` does the rest. */
export const host: Host = (M, start) => {
  const reader = readerOf(M);
  if (reader) return hostAtOnce(reader, start());
  const round = (pause: Pause): unknown =>
    "source" in pause
      ? M.flatMap(pause.source, (value) => again(M, () => round(pause.next(value))))
      : leave(M, pause.end);
  return suspend(M, () => repeat(M, () => round(start())));
};

function hostAtOnce(reader: ShortCircuit, pause: Pause): unknown {
  while ("source" in pause) {
    const { source } = pause;
    let passes;
    try {
      passes = reader.passes(source);
    } catch (error) {
      pause = pause.throw(error);
      continue;
    }
    pause = passes ? pause.next(reader.value(source)) : pause.stop(reader.result(source));
  }
  return finish(reader, pause.end ? pause.end() : pause.stopped);
}
