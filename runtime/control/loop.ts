// A loop around a bind, in any monad, without growing the stack. The compiler makes a function of one
// round, which ends in `again` or `leave`, and `repeat` runs the rounds:
//
//   while (test) { x: m; }        const round = () => test
//   rest                            ? M.flatMap(m, (x) => again(M, round))
//                                   : leave(M, () => rest);
//                                 repeat(M, round);
import { deferred, type Dictionary } from "../core/dictionary.js";

/** How a round of a loop, or a part of a `try`, ended. */
export interface Exit {
  /** False if the loop goes round again. */
  leaves: boolean;
  /** The code that comes next. */
  next(): unknown;
}

export function again(M: Dictionary, next: () => unknown): unknown {
  return M.flatMap.traits?.trampolined ? deferred(M, next) : M.pure({ leaves: false, next });
}

/** With no `next`, this is the end of a `finally`, after which the pending outcome goes on. */
export function leave(M: Dictionary, next?: () => unknown): unknown {
  return M.pure({ leaves: true, next });
}

export function repeat(M: Dictionary, first: () => unknown): unknown {
  return onExit(M, rounds(M, first), (exit) => exit.next());
}

/** Runs rounds until one leaves, and gives its exit. */
export function rounds(
  M: Dictionary,
  first: () => unknown,
  step = (round: () => unknown) => round(),
): unknown {
  if (M.flatMap.traits?.trampolined) return deferred(M, first);

  // Rounds are bound as balanced trees of doubling size. By associativity that is the same
  // computation as a chain, but the stack it needs grows only with the logarithm of its length.
  const tree = (height: number, next: () => unknown): unknown =>
    height === 0 ? step(next) : andThen(tree(height - 1, next), tree, height - 1);
  const forest = (height: number, next: () => unknown): unknown =>
    andThen(tree(height, next), forest, height + 1);
  const andThen = (m: unknown, more: typeof tree, height: number): unknown =>
    onExit(M, m, (exit) => (exit.leaves ? M.pure(exit) : more(height, exit.next)));
  return forest(0, first);
}

/** `flatMap`, for a round. */
export function onExit(M: Dictionary, round: unknown, f: (exit: Exit) => unknown): unknown {
  // The cast is safe: a round gives nothing but what `again` and `leave` made.
  return M.flatMap(round, f as (value: unknown) => unknown);
}
