// An immediate monad is one whose `flatMap` calls back at once, or never, as Result's does. A bind
// there needs no continuation: a reader looks inside the value, and the block goes on or returns.
import type { Dictionary, ShortCircuit } from "../core/dictionary.js";

export function isImmediate(M: Dictionary): boolean {
  return !!M.flatMap.traits?.shortCircuit || M.immediate === true;
}

/** Reads the values that one run of a block binds, if the monad is immediate. */
export function readerOf(M: Dictionary): ShortCircuit | undefined {
  const own = M.flatMap.traits?.shortCircuit;
  if (own || M.immediate !== true) return own;

  // A user's monad is read by calling its `flatMap`. Its values may carry more than they pass on, such
  // as a log, so those that passed are kept joined, and the block's result is joined to them.
  let earlier = M.pure(true);
  let latest: unknown;
  let held: unknown;
  return {
    passes(m) {
      let passed = false;
      latest = M.flatMap(m, (value) => {
        passed = true;
        held = value;
        return M.pure(true);
      });
      if (passed) earlier = M.flatMap(earlier, () => latest);
      return passed;
    },
    value: () => held,
    result: () => latest,
    finish: (result) => M.flatMap(earlier, () => result),
  };
}

export function finish(reader: ShortCircuit, result: unknown): unknown {
  return reader.finish ? reader.finish(result) : result;
}
