import { type Dictionary, mayBranch } from "../core/dictionary.js";
import { ensureOf, releaseOnThrow } from "./ensure.js";
import { onSignal, repeat, rounds } from "./loop.js";
import { open, type Opened, type Position } from "./position.js";

/** `repeat` for a `for…of` loop: it closes the iterator when the loop is left. */
export function each(M: Dictionary, items: unknown, first: (start: Position) => unknown): unknown {
  return eachOpened(M, open(items, mayBranch(M)), first);
}

export function eachOpened<P>(
  M: Dictionary,
  { start, close }: Opened<P>,
  first: (start: P) => unknown,
): unknown {
  const begin = () => first(start());
  if (!close) return repeat(M, begin);
  const ensure = ensureOf(M);
  if (!ensure) return repeatThenClose(M, begin, close);
  return onSignal(
    M,
    ensure(() => rounds(M, begin), close),
    (signal) => signal.next(),
  );
}

/**
 * Another library's monad does not say when its last branch has ended. The nearest thing is to
 * close on leaving, unless some branch is seen to be waiting for another round.
 */
function repeatThenClose(M: Dictionary, begin: () => unknown, close: () => unknown): unknown {
  let waiting = 1;
  const step = (round: () => unknown): unknown => {
    waiting--;
    return onSignal(M, releaseOnThrow(round, close), (signal) => {
      if (!signal.leaves) waiting++;
      return M.pure(signal);
    });
  };
  return onSignal(M, rounds(M, begin, step), (signal) => {
    if (waiting === 0) close();
    return signal.next();
  });
}
