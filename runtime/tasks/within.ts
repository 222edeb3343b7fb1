// `within(wrap, use)` runs an action inside another library's callback, such as a transaction's.
// Each call of `body` starts a group whose one member is `use(resource)`. A promise can only reject,
// so how the action really ended is kept here, where `wrap` cannot change it.
import { type Action, type Failure, thrown } from "../action/action.js";
import type { Layer } from "../action/layer.js";
import { type Fiber, waitFor } from "./fiber.js";
import { Group } from "./group.js";

export type Use = (resource: unknown) => unknown;
export type Wrap = (body: Use) => unknown;

export function within(top: Layer, wrap: Wrap, use: Use): Action {
  return waitFor(top, (parent) => runWithin(top, parent, wrap, use));
}

async function runWithin(top: Layer, parent: Fiber, wrap: Wrap, use: Use): Promise<Action> {
  const running = new Set<Group>();
  /** The `err` or the stop that a body's rejection stands for. */
  const failures = new WeakMap<object, Failure>();
  let lastBody: Promise<Action> | undefined;
  /** Once this is set, no body may run. */
  let stop: Failure | undefined;

  const stopBodies = (reason: Failure, outcome?: Failure): void => {
    stop ??= reason;
    for (const group of running) group.stop(stop, outcome);
  };

  // The cast is safe: `cancel` is called only once the parent has a stop.
  const cancel = () => stopBodies(parent.stop as Failure);

  const start = (resource: unknown): Promise<Action> => {
    const group = new Group(top, parent, [top.defer(() => use(resource))], { races: true });
    running.add(group);
    lastBody = group.ended;
    return group.start(cancel).then((outcome) => (running.delete(group), outcome));
  };

  const body = (resource: unknown): Promise<unknown> => {
    const ended = stop ? Promise.resolve(top.fail(stop)) : start(resource);
    const promise: Promise<unknown> = ended.then((outcome) => {
      if (outcome.op !== "fail") return outcome.input;
      // `within` reports the failure, so `wrap` need not handle it.
      promise.catch(() => {});
      const { cause, value } = outcome.input;
      if (cause === "throw") throw value;
      const error = new Error("within's action gave no value.", { cause: value });
      failures.set(error, outcome.input);
      throw error;
    });
    return promise;
  };

  parent.cancel = cancel;
  let wrapFailure: Failure | undefined;
  try {
    await wrap(body);
  } catch (error) {
    wrapFailure = failures.get(Object(error)) ?? thrown(error);
  }

  // This is the outcome if no body was called, or if the last one is still running.
  const unfinished = () => wrapFailure ?? thrown(new Error("within's wrap must await body()."));
  stopBodies({ cause: "stop" }, running.size > 0 ? unfinished() : undefined);
  for (const group of running) await group.ended;
  const outcome = (await lastBody) ?? top.fail(parent.raiseStop() ?? unfinished());
  return wrapFailure && outcome.op !== "fail" ? top.fail(wrapFailure) : outcome;
}
