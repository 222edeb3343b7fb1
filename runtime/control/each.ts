import { type Dictionary, mayBranch } from "../core/dictionary.js";
import { closerOf, releaseOnThrow } from "./close-iterator.js";
import { onExit, repeat, rounds } from "./loop.js";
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
  const ensure = closerOf(M);
  if (!ensure) return repeatThenClose(M, begin, close);
  return onExit(
    M,
    ensure(() => rounds(M, begin), close),
    (exit) => exit.next(),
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
    return onExit(M, releaseOnThrow(round, close), (exit) => {
      if (!exit.leaves) waiting++;
      return M.pure(exit);
    });
  };
  return onExit(M, rounds(M, begin, step), (exit) => {
    if (waiting === 0) close();
    return exit.next();
  });
}
