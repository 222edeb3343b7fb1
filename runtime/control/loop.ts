import { type Dictionary, suspend } from "../core/dictionary.js";

/**
 * Loops in any monad. A round of the loop ends in `again` or `leave`, each with the code that
 * comes next, and `repeat` runs the rounds.
 */
export interface Signal {
  leaves: boolean;
  next(): unknown;
}

export function again(M: Dictionary, next: () => unknown): unknown {
  return M.flatMap.traits?.trampolined ? suspend(M, next) : M.pure({ leaves: false, next });
}

/** With no `next`, this is the end of a `finally`, after which the pending outcome goes on. */
export function leave(M: Dictionary, next?: () => unknown): unknown {
  return M.pure({ leaves: true, next });
}

export function repeat(M: Dictionary, first: () => unknown): unknown {
  return onSignal(M, rounds(M, first), (signal) => signal.next());
}

/** Runs rounds until one leaves, and gives that signal. */
export function rounds(
  M: Dictionary,
  first: () => unknown,
  step = (round: () => unknown) => round(),
): unknown {
  if (M.flatMap.traits?.trampolined) return suspend(M, first);

  // Rounds are bound as balanced trees of doubling size. By associativity that is the same
  // computation as a chain, but the stack it needs grows only with the logarithm of its length.
  const tree = (height: number, next: () => unknown): unknown =>
    height === 0 ? step(next) : andThen(tree(height - 1, next), tree, height - 1);
  const forest = (height: number, next: () => unknown): unknown =>
    andThen(tree(height, next), forest, height + 1);
  const andThen = (m: unknown, more: typeof tree, height: number): unknown =>
    onSignal(M, m, (signal) => (signal.leaves ? M.pure(signal) : more(height, signal.next)));
  return forest(0, first);
}

export function onSignal(M: Dictionary, round: unknown, f: (signal: Signal) => unknown): unknown {
  // A round gives nothing but what `again` and `leave` made.
  return M.flatMap(round, f as (value: unknown) => unknown);
}
