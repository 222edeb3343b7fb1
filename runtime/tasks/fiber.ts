// A fiber is one running task: a machine that awaits promises, and that can be told to stop.
// `Task.run` makes one, and so does each member of `all`, `race` and `timeout`.
//
// Every wait is a native promise with one reaction, which leads to the fiber's own promise. V8 follows
// such chains to build an async stack trace, so a trace goes on from a task to whoever ran it.
import { type Action, type Failure, thrown } from "../action/action.js";
import type { Layer } from "../action/layer.js";
import { Machine } from "../action/machine.js";
import { isPromise } from "../core/promises.js";
import { checkDeadlines, type Deadline } from "./deadline.js";
import { Signals } from "./signals.js";

export class Fiber extends Machine {
  /** Set by whatever the fiber waits for. It ends that wait when the fiber is stopped. */
  cancel: (() => void) | undefined = undefined;
  /** The signals that have been handed out, if any. */
  signals: Signals | undefined = undefined;

  constructor(
    registers: unknown[],
    /** False for the fiber of a `Task.run` with no signal, whose waits can then be cheaper. */
    private readonly isStoppable: boolean,
    readonly deadline?: Deadline,
  ) {
    super(registers);
  }

  /** Whether a stop could reach the code that is running now. */
  get isExposed(): boolean {
    return this.isStoppable && this.shields === 0;
  }

  /** Stops the fiber where it waits, or else as soon as no cleanup is running. */
  requestStop(stop: Failure): void {
    if (this.stop) return;
    this.stop = stop;
    if (this.mustStop) this.cancel?.();
    this.signals?.abort(stop);
  }

  override checkpoint(): Failure | undefined {
    // This spares the commonest fiber the rest, twice a bind.
    if (!this.isStoppable) return undefined;
    if (this.deadline) checkDeadlines(this.deadline);
    return this.inHandler ? undefined : this.raiseStop();
  }

  /**
   * Runs `action`, and resolves with what `end` then returns. An async block calls this again for
   * each action that it binds, while the call that started the block waits.
   */
  async run<T>(action: Action, end: (fiber: this) => T): Promise<T> {
    for (let wait; (wait = this.advance(action));) {
      const { frame } = this;
      const { layer } = wait;
      this.frame = undefined;
      try {
        if (this.mustStop) action = layer.outcome(undefined, this.raiseStop());
        else if (wait.op === "lift") {
          // Called with no `this`, since it is the user's.
          const start = wait.input;
          const value = await this.untilStopped(start());
          const stop = this.checkpoint();
          action = stop ? layer.fail(stop) : wait.next(value);
        } else {
          // The cast is safe: a `suspend` promises nothing but actions.
          action = (await wait.input(this)) as Action;
        }
      } catch (error) {
        action = layer.fail(this.failureOf(error));
      }
      this.frame = frame;
      this.cancel = undefined;
      // An async block may have ended inside a handler.
      this.inHandler = false;
    }
    return end(this);
  }

  /**
   * What to await for `source`: it settles as `source` does, or else with `undefined` at a stop.
   * `source` may live for ever, so its reaction holds only this promise, and none of the task's data.
   */
  untilStopped(source: unknown): unknown {
    if (!this.isExposed || !isPromise(source)) return source;
    return new Promise<unknown>((resolve, reject) => {
      Promise.resolve(source).then(resolve, reject);
      // The cast is safe: `cancel` is called with no argument.
      this.cancel = resolve as () => void;
      if (!this.stop) return;
      // A handler in a stopped task ends at its first wait.
      this.inHandler = false;
      resolve(undefined);
    });
  }

  /** An async block throws the stop itself, to leave an `await`. Anything else is an exception. */
  failureOf(error: unknown): Failure {
    if (!this.stop) return thrown(error);
    return error === this.stop ? this.stop : thrown(withoutSuppressed(error, this.stop));
  }

  /** How the whole task failed, if it did. A stop that found nothing left to stop still counts. */
  finalFailure(): Failure | undefined {
    return this.failure ?? (this.failedBeforeStop ? undefined : this.raiseStop());
  }

  /** A signal that aborts if this fiber is stopped, unless a cleanup or an acquire is asking. */
  signal(): AbortSignal {
    return this.isExposed ? this.ownSignals().next() : new AbortController().signal;
  }

  ownSignals(): Signals {
    return (this.signals ??= new Signals(this.stop));
  }
}

/** An action that goes on with what `start` returns, which may use the fiber. */
export function withFiber(layer: Layer, start: (fiber: Fiber) => Action): Action {
  // The cast is safe: only a fiber runs a stack that has Task at the bottom.
  return layer.enter(start as (machine: Machine) => Action);
}

/** An action that goes on with what `start` promises. It must itself see to a stop. */
export function waitFor(layer: Layer, start: (fiber: Fiber) => Promise<unknown>): Action {
  // The cast is safe, as in `withFiber`.
  return layer.suspend(start as (machine: Machine) => unknown);
}

/** A `using` whose disposal throws wraps the exception under way, and a stop is not one. */
function withoutSuppressed(error: unknown, stop: Failure): unknown {
  const fields = Object(error);
  if (fields.name !== "SuppressedError") return error;
  if (fields.suppressed === stop) return fields.error;
  fields.suppressed = withoutSuppressed(fields.suppressed, stop);
  return error;
}
