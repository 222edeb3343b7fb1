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
  /** Resumes the fiber, once, in the async context where it started and not that of whoever stops it. */
  private wake: ((action: Action) => void) | undefined = undefined;

  constructor(
    private readonly layer: Layer,
    registers: unknown[],
    /** With no `end` to hear of the outcome, `resume` gives it. */
    private readonly end?: (value: unknown, failure: Failure | undefined) => void,
  ) {
    super(registers);
  }

  /** Runs `action` so that it can be stopped. */
  start(action: Action): void {
    new Promise<Action>((wake) => (this.wake = wake)).then((next) => this.resume(next));
    this.resume(this.abort ? this.layer.fail(this.abort) : action);
  }

  /** Stops the fiber at the bind where it waits, or else at the next one that no cleanup shields. */
  stop(abort: Failure): void {
    if (this.abort) return;
    this.abort = abort;
    if (this.waiting) this.interrupt();
  }

  async resume(action: Action): Promise<unknown> {
    const { layer, wake } = this;
    // A call whose wait was given up ends here, when its promise settles.
    while (wake === this.wake) {
      this.waiting = false;
      this.cancel = undefined;
      const lift = this.advance(action);
      if (!lift) return this.end ? this.end(this.value, this.failure ?? this.abort) : this.result();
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
    this.wake?.(this.layer.fail(interruption));
    this.wake = undefined;
  }
}

/** An action that waits for what `start` returns. */
export function waitFor(layer: Layer, start: (fiber: Fiber) => unknown): Action {
  // Only a fiber runs a stack that has Task at the bottom.
  return layer.lift(start as (machine: Machine) => unknown, true);
}
