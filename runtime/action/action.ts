import type { Layer } from "./layer.js";
import type { Machine } from "./machine.js";

/**
 * Reader, Writer, State, IO, Task and the transformers are all this one data structure, which
 * `Machine` runs in a loop. That is what makes each of them stack safe.
 */
export type Action =
  // Gives `a`.
  | Node<"pure", unknown>
  // Skips to the nearest `match`.
  | Node<"fail", Failure>
  // Runs `a`, then what `b` makes of its value.
  | Node<"flatMap", unknown, (value: unknown) => unknown>
  // Runs `a`, then what `b` makes of its value or its failure.
  | Node<"match", unknown, Continuation>
  // Runs what `a` returns.
  | Node<"defer", () => unknown>
  // Runs what `a` returns, which may be of any layer.
  | Node<"enter", (machine: Machine) => Action>
  // Gives what `a` returns; it may change the registers.
  | Node<"access", (registers: unknown[]) => unknown>
  | Lift;

/**
 * Hands what `a` returns to whatever runs the machine: a promise for Task, or a value of the monad
 * at the bottom of a stack. With `b`, `a` is the runtime's own, and is given the machine.
 */
export type Lift = Node<"lift", (machine: Machine) => unknown, boolean | undefined>;

export type Continuation = (
  value: unknown,
  failure: Failure | undefined,
  machine: Machine,
) => unknown;

export interface Failure {
  /** An exception, an abort, or a short circuit of the layer at this depth. */
  readonly cause: "throw" | "abort" | number;
  /** What was thrown, the abort's reason, or the Option or Result that stopped the layer. */
  readonly value?: unknown;
}

interface Node<Tag, A, B = undefined> {
  readonly layer: Layer;
  readonly op: Tag;
  readonly a: A;
  readonly b: B;
}

export function thrown(value: unknown): Failure {
  return { cause: "throw", value };
}
