/**
 * Reader, Writer, State, IO, Task and the transformers are all this one data structure, which
 * `Machine` runs in a loop. That is what makes each of them stack safe.
 */
export type Action =
  // Gives `a`.
  | Node<"pure", unknown>
  // Runs `a`, then what `b` makes of its value.
  | Node<"flatMap", Action, (value: unknown) => unknown>
  // Runs what `a` returns.
  | Node<"defer", () => unknown>
  // Gives what `a` returns; it may change the registers.
  | Node<"access", (registers: Registers) => unknown>
  // Hands what `a` returns to the monad underneath, and runs `b` on each value that comes back.
  | Node<"lift", (state: unknown) => unknown, (value: unknown) => Action>
  // Skips to the nearest `recover`.
  | Node<"fail", Failure>
  // Runs `a`, and if that fails, what `b` makes of the failure.
  | Node<"recover", Action, (failure: Failure) => unknown>;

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
