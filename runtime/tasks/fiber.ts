import { type Action, type Failure, thrown } from "../action/action.js";
import type { Layer } from "../action/layer.js";
import { Machine } from "../action/machine.js";

/** A machine that waits for promises, and can be told to stop. */
export class Fiber extends Machine {
  /**
   * Set by what the fiber waits for, to hear of an abort. It gives `true` if the fiber must go on
   * waiting, as it does for children that are cleaning up.
   */
  cancel: ((abort: Failure) => boolean | void) | undefined = undefined;
  private waiting = false;
  /** Counts the calls of `resume`. One whose wait was given up ends when its promise settles. */
  private turn = 0;
  /** Resumes the fiber in the async context where it started, and not in that of whoever stops it. */
  private wake: ((action: Action) => void) | undefined = undefined;

  constructor(
    private readonly layer: Layer,
    registers: unknown[],
    private readonly end: (value: unknown, failure: Failure | undefined) => void,
  ) {
    super(registers);
  }

  start(action: Action, mayBeStopped: unknown): void {
    if (mayBeStopped) {
      new Promise<Action>((wake) => (this.wake = wake)).then((next) => this.resume(next));
    }
    this.resume(this.abort ? this.layer.fail(this.abort) : action);
  }

  /** Stops the fiber at the bind where it waits, or else at the next one that no cleanup shields. */
  stop(abort: Failure): void {
    if (this.abort) return;
    this.abort = abort;
    if (this.waiting) this.interrupt();
  }

  private async resume(action: Action): Promise<void> {
    const { layer } = this;
    const turn = ++this.turn;
    while (turn === this.turn) {
      this.waiting = false;
      this.cancel = undefined;
      const lift = this.advance(action);
      if (!lift) return this.end(this.value, this.failure ?? this.abort);
      if (this.interruption) {
        action = layer.fail(this.interruption);
        continue;
      }
      try {
        const source = this.sourceOf(lift);
        this.waiting = true;
        // Starting the wait may itself have caused an abort.
        this.interrupt();
        action = layer.pure(await source);
      } catch (error) {
        action = layer.fail(thrown(error));
      }
    }
  }

  private interrupt(): void {
    const { interruption } = this;
    if (!interruption || this.cancel?.(interruption)) return;
    this.turn++;
    this.wake?.(this.layer.fail(interruption));
  }
}

/** An action that waits for what `start` returns. */
export function waitFor(layer: Layer, start: (fiber: Fiber) => unknown): Action {
  // Only a fiber runs a stack that has Task at the bottom.
  return layer.lift(start as (machine: Machine) => unknown, true);
}
