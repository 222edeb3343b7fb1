// What Task can do, and so every stack over it.
import { type Action, type Failure, thrown } from "../action/action.js";
import { bracket } from "../action/bracket.js";
import type { Operations } from "../action/dictionary.js";
import type { Layer } from "../action/layer.js";
import { checkCallback } from "../core/checks.js";
import { unexpected } from "../core/errors.js";
import { shapeOf } from "../core/shapes.js";
import { Fiber, waitFor } from "./fiber.js";
import { group } from "./group.js";

/** `setTimeout` takes any longer delay for none. */
const LONGEST_DELAY = 2 ** 31 - 1;

function sleep(top: Layer, where: string, ms: number): Action {
  if (typeof ms !== "number" || isNaN(ms)) throw unexpected(where, "milliseconds", ms);
  const start = (fiber: Fiber) =>
    new Promise<void>((done) => {
      const wait = (left: number): void => {
        const next = () => (left > LONGEST_DELAY ? wait(left - LONGEST_DELAY) : done());
        const timer = setTimeout(next, Math.max(0, Math.min(left, LONGEST_DELAY)));
        fiber.cancel = () => clearTimeout(timer);
      };
      wait(ms);
    });
  return waitFor(top, start);
}

function membersOf(top: Layer, where: string, shape: unknown) {
  if (top.find(shape)) throw unexpected(where, "an array or a record", shape);
  const { members, rebuild } = shapeOf(where, shape, top.name, (m) => !!top.find(m));
  return { members: members.map((m) => top.adopt(m)), rebuild };
}

export const taskOperations: Operations = {
  from: (top) => (thunk: () => unknown) => top.lift(checkCallback(thunk, "Task.from")),
  bracket,
  sleep: (top) => (ms: number) => sleep(top, "sleep", ms),
  abortable: (top) => (start: (signal: AbortSignal) => unknown) => {
    checkCallback(start, "abortable");
    return waitFor(top, (fiber) => {
      const controller = new AbortController();
      fiber.cancel = ({ value }) => controller.abort(value);
      return start(controller.signal);
    });
  },
  timeout: (top) => (m: unknown, ms: number) => {
    const [work, timer] = [top.adopt(m, "timeout"), sleep(top, "timeout", ms)];
    return top.defer(() => {
      // It stops the work as an abort does, and is an exception only from outside.
      let expired: Failure | undefined;
      const expire = () => {
        const value = Object.assign(new Error(`Timed out after ${ms} ms.`), {
          name: "TimeoutError",
        });
        return top.fail((expired = { cause: "abort", value }));
      };
      const both = group(top, [work, top.flatMap(timer, expire)], { races: true, shares: true });
      return top.match(both, (value, failure) =>
        top.outcome(value, failure && failure === expired ? thrown(failure.value) : failure),
      );
    });
  },
  all: (top) => (shape: unknown, options?: { concurrency?: number }, mapped?: unknown) => {
    // `shapes.map(Task.all)` passes an index, and then the array.
    if (typeof options === "number" && !mapped) throw unexpected("all", "{ concurrency }", options);
    const { members, rebuild } = membersOf(top, "all", shape);
    const limit = options?.concurrency ?? Infinity;
    if (!(limit >= 1)) throw new RangeError("all needs a concurrency of 1 or more.");
    return top.flatMap(group(top, members, { concurrency: limit }), (values) =>
      // A group that is no race gives an array.
      top.pure(rebuild(values as unknown[])),
    );
  },
  race: (top) => (tasks: unknown) => {
    const { members } = membersOf(top, "race", tasks);
    if (!members.length) throw new RangeError("A race of no tasks would never end.");
    return group(top, members, { races: true });
  },
};

interface RunOptions {
  signal?: AbortSignal | null;
  /** Present if a signal was passed in their place. */
  aborted?: unknown;
}

export function runTask(layer: Layer, m: unknown, options?: RunOptions): Promise<unknown> {
  // Where nothing can stop the fiber, its own promise will do.
  const unstoppable = !options && layer.find(m);
  if (unstoppable) return new Fiber(layer, []).resume(unstoppable);
  return new Promise((resolve, reject) => {
    const action = layer.adopt(m);
    // `tasks.map(Task.run)` passes an index as the options.
    const signal = options?.signal;
    if (signal ? !signal.addEventListener : options?.aborted != null) {
      throw unexpected("Task.run", "{ signal }", signal ?? options);
    }
    const fiber = new Fiber(layer, [], (value, failure) => {
      signal?.removeEventListener("abort", stop);
      if (failure) reject(failure.value);
      else resolve(value);
    });
    const stop = () => fiber.stop({ cause: "abort", value: signal?.reason });
    if (signal?.aborted) stop();
    signal?.addEventListener("abort", stop);
    fiber.start(action);
  });
}
