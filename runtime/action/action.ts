/**
 * Reader, Writer, State, IO, Task and the transformers are all this one data structure, which
 * `Machine` runs in a loop. That is what makes each of them stack safe.
 */
export type Action =
  | Node<Op.Pure, unknown>
  | Node<Op.FlatMap, Action, (value: unknown) => unknown>
  | Node<Op.Defer, () => unknown>
  | Node<Op.Access, (registers: Registers) => unknown>
  | Node<Op.Lift, (state: unknown) => unknown, (value: unknown) => Action>
  | Node<Op.Fail, Failure>
  | Node<Op.Recover, Action, (failure: Failure) => unknown>;

export const enum Op {
  /** Gives `a`. */
  Pure,
  /** Runs `a`, then what `b` makes of its value. */
  FlatMap,
  /** Runs what `a` returns. */
  Defer,
  /** Gives what `a` returns; it may change the registers. */
  Access,
  /** Hands what `a` returns to the monad underneath, and runs `b` on each value that comes back. */
  Lift,
  /** Skips to the nearest `Recover`. */
  Fail,
  /** Runs `a`, and if that fails, what `b` makes of the failure. */
  Recover,
}

/** The state of State, the environment of Reader, or the log of Writer. */
export interface Registers {
  state: unknown;
}

export interface Failure {
  /** An exception; a failure of the monad's own; or the monad underneath stopped the run. */
  readonly cause: "throw" | "fail" | "abandon";
  readonly error?: unknown;
}

interface Node<Tag, A, B = undefined> {
  /** The name of the monad, such as `StateT(Seq)`. A name, so that copies of a dictionary agree. */
  readonly monad: string;
  readonly op: Tag;
  readonly a: A;
  readonly b: B;
}

export function isActionOf(monad: string, value: unknown): value is Action {
  // Every value but null and undefined can be asked for a property.
  return (value as Action | undefined)?.monad === monad;
}
