// What Task can do, and so every stack over it.
import { type Action, thrown } from "../action/action.js";
import { bracket } from "../action/bracket.js";
import type { Operations } from "../action/dictionary.js";
import { giveAsItIs } from "../action/from.js";
import type { Layer } from "../action/layer.js";
import { checkCallback } from "../core/checks.js";
import { unexpected } from "../core/errors.js";
import { shapeOf } from "../core/shapes.js";
import { waitFor, withFiber } from "./fiber.js";
import { Group, type GroupOptions } from "./group.js";
import { retry, type RetryOptions } from "./retry.js";
import { checkDelay, sleep, timeout } from "./timers.js";

type Start = (signal: AbortSignal) => unknown;

function membersOf(top: Layer, where: string, shape: unknown) {
  if (top.find(shape)) throw unexpected(where, "an array or a record", shape);
  const { members, rebuild } = shapeOf(where, shape, top.name, (m) => !!top.find(m));
  return { members: members.map((m) => top.expect(m)), rebuild };
}

function group(top: Layer, members: Action[], options: GroupOptions): Action {
  return waitFor(top, (parent) => new Group(top, parent, members, options).start());
}

/** On a stop, this waits for the promise, and drops what it settles with. */
function abortAndWait(top: Layer, start: Start): Action {
  return waitFor(top, (fiber) =>
    Promise.resolve(start(fiber.signal())).then(
      (value) => (fiber.mustStop ? top.outcome(value, fiber.raiseStop()) : giveAsItIs(top, value)),
      (error) => top.fail(fiber.raiseStop() ?? thrown(error)),
    ),
  );
}

export const taskOperations: Operations = {
  from(top) {
    const give = (value: unknown) => giveAsItIs(top, value);
    return (thunk: () => unknown) => top.lift(checkCallback(thunk, "Task.from"), give);
  },
  bracket,
  sleep: (top) => (ms: number) => sleep(top, checkDelay("sleep", ms)),
  signal: (top) => () => withFiber(top, (fiber) => top.pure(fiber.signal())),
  // `starts.map(Task.abortable)` passes an index as the options.
  abortable: (top) => (start: Start, options?: { wait?: boolean }) => {
    checkCallback(start, "abortable");
    if (options?.wait) return abortAndWait(top, start);
    return withFiber(top, (fiber) =>
      top.lift(
        () => start(fiber.signal()),
        (value) => giveAsItIs(top, value),
      ),
    );
  },
  timeout: (top) => (m: unknown, ms: number) =>
    timeout(top, top.expect(m, "timeout"), checkDelay("timeout", ms)),
  retry: (top) => (m: unknown, options?: RetryOptions) =>
    retry(top, top.expect(m, "retry"), options),
  all: (top) => (shape: unknown, options?: { concurrency?: number }, mapped?: unknown) => {
    // `all(shape, 2)` is a mistake. `shapes.map(Task.all)` is not, and passes a third argument too.
    if (typeof options === "number" && !mapped) throw unexpected("all", "{ concurrency }", options);
    const { members, rebuild } = membersOf(top, "all", shape);
    const concurrency = options?.concurrency ?? Infinity;
    if (!(concurrency >= 1)) throw new RangeError("all needs a concurrency of 1 or more.");
    return top.flatMap(group(top, members, { concurrency }), (values) =>
      // The cast is safe: a group that is no race gives an array.
      top.pure(rebuild(values as unknown[])),
    );
  },
  race: (top) => (tasks: unknown) => {
    const { members } = membersOf(top, "race", tasks);
    if (!members.length) throw new RangeError("A race of no tasks would never end.");
    return group(top, members, { races: true });
  },
};
