// A value of Reader, Writer, State, IO, Task or a transformer is an action: a description of work,
// as plain data. `Machine` runs actions in a loop, which is why none of them can overflow the stack.
import { INSPECT } from "../core/peek.js";
import type { Layer } from "./layer.js";
import type { Machine } from "./machine.js";

export type Action =
  // Gives `input`.
  | Instruction<"pure", unknown>
  // Skips every `flatMap` that is waiting, up to the nearest `match`.
  | Instruction<"fail", Failure>
  // Runs `input`, and then the action that `next` makes of its value.
  | Instruction<"flatMap", unknown, (value: unknown) => unknown>
  // Runs `input`, and then the action that `next` makes of its value or its failure.
  | Instruction<"match", unknown, Continuation>
  // Runs what `input` returns, after checking that it belongs to this monad.
  | Instruction<"defer", () => unknown>
  // Runs what `input` returns. This is for the runtime's own code, which may use the machine.
  | Instruction<"enter", (machine: Machine) => Action>
  // Gives what `input` returns. It may read and write the registers.
  | Instruction<"access", (registers: unknown[]) => unknown>
  | Wait;

/**
 * The machine cannot run these by itself, so it pauses and hands them to its caller. In both,
 * `input` returns a promise for Task, or else a value of the monad at the bottom of the stack.
 */
export type Wait =
  // What `input` returns holds a plain value, of which `next` makes the action to go on with.
  | Instruction<"lift", () => unknown, (value: unknown) => Action>
  // What `input` returns holds the action to go on with. This is for the runtime's own code.
  | Instruction<"suspend", (machine: Machine) => unknown>;

export type Continuation = (
  value: unknown,
  failure: Failure | undefined,
  machine: Machine,
) => unknown;

export interface Failure {
  /** An exception, a stop, or the short circuit of the layer at this depth. */
  readonly cause: "throw" | "stop" | number;
  /** What was thrown, the reason for the stop, or the Option or Result that ended the layer. */
  readonly value?: unknown;
}

/** One class for every action, so that the engine sees one shape in the machine's loop. */
export class Instruction<Op extends string, Input, Next = undefined> {
  declare readonly layer: Layer;
  declare readonly op: Op;
  declare readonly input: Input;
  declare readonly next: Next;

  constructor(layer: Layer, op: Op, input: Input, next: Next) {
    this.layer = layer;
    this.op = op;
    this.input = input;
    this.next = next;
  }

  /** What `console.log` prints in Node, Deno and Bun. */
  [INSPECT](): string {
    return `[action of ${this.layer.name}]`;
  }

  /**
   * `JSON.stringify` throws at this circle, and V8's message quotes its key. An exception of our own
   * would also reach a logger that copes with circles.
   */
  toJSON(): object {
    const circle: Record<string, object> = {};
    return (circle[`This action of ${this.layer.name} was not run`] = circle);
  }
}

export function thrown(value: unknown): Failure {
  return { cause: "throw", value };
}
