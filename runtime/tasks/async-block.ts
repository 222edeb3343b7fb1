// An async block over Task. It is a native async function that runs on the fiber of whoever binds
// it, and so shares that fiber's state, signals and stop. A stop ends the wait that the function is
// in. At a bind the function then returns, and at an `await` of its own it throws the stop.
import type { Action } from "../action/action.js";
import type { Layer } from "../action/layer.js";
import type { AsyncBlockBody, AsyncFunctionRun } from "../control/async-run.js";
import type { Dictionary } from "../core/dictionary.js";
import { monadOf, stackHint, wrongKind } from "../core/errors.js";
import { isAction } from "../core/peek.js";
import { type Fiber, waitFor } from "./fiber.js";
import { stoppableIterable } from "./iteration.js";

export function asyncBlockAction(top: Layer, M: Dictionary, body: AsyncBlockBody): Action {
  return waitFor(top, (fiber) => body(M, new TaskRun(top, fiber)));
}

function ignore(): void {}

class TaskRun implements AsyncFunctionRun {
  value: unknown = undefined;
  failure: Action | undefined = undefined;
  /** The source that `holds` could not answer for, and that `start` runs. */
  private pending!: Action;

  constructor(
    private readonly layer: Layer,
    private readonly fiber: Fiber,
  ) {}

  stoppable(source: unknown): unknown {
    return this.fiber.untilStopped(source);
  }

  holds(m: unknown, bind: string): boolean {
    const { layer } = this;
    const stop = this.fiber.checkpoint();
    const action = stop ? layer.fail(stop) : layer.find(m);
    if (!action) throw wrongKind(layer.name, m, bind, stackHint(layer.name, m));
    if (action.op === "pure") this.value = action.input;
    else this.pending = action;
    return action.op === "pure";
  }

  start(): unknown {
    const { fiber, pending: action } = this;
    if (action.op !== "fail") return fiber.run(action, ignore);
    fiber.failure = action.input;
    return undefined;
  }

  succeeded(): boolean {
    const { fiber } = this;
    const failure = fiber.failure ?? fiber.checkpoint();
    if (failure?.cause === "throw") throw failure.value;
    if (failure) this.failure = this.layer.fail(failure);
    else this.value = fiber.value;
    return !failure;
  }

  stoppableOperand(operand: unknown): unknown {
    if (isAction(operand)) {
      throw new TypeError(`await does not run an action of ${monadOf(operand)}. Bind it.`);
    }
    return this.fiber.untilStopped(operand);
  }

  throwIfStopped(value?: unknown): unknown {
    const { fiber } = this;
    // An `await` ends a handler in a stopped task, and so does the check that follows the handler.
    // Inside a `finally`, neither does.
    if (fiber.shields === 0) fiber.inHandler = false;
    const stop = fiber.checkpoint();
    if (stop) throw stop;
    return value;
  }

  iterate(source: unknown): unknown {
    return stoppableIterable(this.fiber, source);
  }

  caught(error: unknown): unknown {
    const { fiber } = this;
    const failure = fiber.failureOf(error);
    if (failure.cause === "stop") throw error;
    fiber.inHandler = fiber.mustStop;
    return failure.value;
  }

  returnStop(error: unknown): Action {
    const failure = this.fiber.failureOf(error);
    if (failure.cause !== "stop") throw error;
    return this.layer.fail(failure);
  }

  shield(): boolean {
    const { mustStop } = this.fiber;
    this.fiber.shields++;
    return mustStop;
  }

  unshield(failedAfterStop: boolean): void {
    this.fiber.shields--;
    // As in `andFinally`, this ranks the failure as a cleanup's.
    if (failedAfterStop) this.fiber.raiseStop();
  }
}
