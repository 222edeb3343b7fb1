// What the code of an async block calls as it runs. `async-block.ts` picks the run that suits the monad.
import type { Dictionary } from "../core/dictionary.js";

/** Its promise gives a value of the monad. */
export type AsyncBlockBody = (M: Dictionary, run: AsyncFunctionRun) => Promise<unknown>;

/** One run of an async block. Compiled code calls these members, so none of them may change. */
export interface AsyncFunctionRun {
  /** What to await for a bind's source, or for the value that the block returns. */
  stoppable(source: unknown): unknown;
  /** Whether the source `m` holds a value, which is then `value`. */
  holds(m: unknown, bind: string): boolean;
  /** Runs the source that held no value. This is awaited, and then `succeeded` is asked. */
  start(): unknown;
  /** Whether that source gave a value, which is then `value`. It throws what the source threw. */
  succeeded(): boolean;
  readonly value: unknown;
  /** What the block returns when a bind has failed. */
  readonly failure: unknown;

  /** The same, for the operand of one of the block's own `await`s, which must not be an action. */
  stoppableOperand(operand: unknown): unknown;
  /** Gives `value` back, or throws the stop if the task has been stopped. */
  throwIfStopped(value?: unknown): unknown;
  /** What a `for await` reads. */
  iterate(source: unknown): unknown;
  /** Gives what a `catch` has caught, but throws a stop on. */
  caught(error: unknown): unknown;
  /** Gives what the block returns for a stop, but throws any other `error` on. */
  returnStop(error: unknown): unknown;
  /** A `finally` begins, which no stop may interrupt. Gives whether the task is stopped already. */
  shield(): boolean;
  /** That `finally` ends. It passes on what `shield` gave, or false if it ran to its last statement. */
  unshield(failedAfterStop: boolean): void;
}
