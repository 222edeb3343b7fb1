// What Task can do, and so every stack over it.
import { type Action, thrown } from "../action/action.js";
import { bracket } from "../action/bracket.js";
import type { Operations } from "../action/dictionary.js";
import { giveAsItIs } from "../action/from.js";
import type { Layer } from "../action/layer.js";
import { checkCallback } from "../core/checks.js";
import { unexpected } from "../core/errors.js";
import { ANY_SHAPE, isRecord, isStream, type Shape, shapeOf } from "../core/shapes.js";
import { allOfIterable } from "./all-of-iterable.js";
import { waitFor, withFiber } from "./fiber.js";
import { Group, type GroupOptions } from "./group.js";
import { retry, type RetryOptions } from "./retry.js";
import { checkDelay, sleep, timeout } from "./timers.js";
import { type Use, within, type Wrap } from "./within.js";

type Start = (signal: AbortSignal) => unknown;

function shapeFor(top: Layer, where: string, shape: unknown): Shape {
  return shapeOf(where, shape, top.name, (m) => top.find(m));
}

function actionsIn(top: Layer, { members }: Shape): Action[] {
  const actions = [];
  for (const m of members) actions.push(top.expect(m));
  return actions;
}

function group(top: Layer, members: Action[], options: GroupOptions): Action {
  return waitFor(top, (parent) => new Group(top, parent, members, options).start());
}

function all(top: Layer, shape: unknown, concurrency: number): Action {
  if (top.find(shape)) throw unexpected("all", ANY_SHAPE, shape);
  if (isStream(shape, Symbol.asyncIterator)) return allOfIterable(top, () => shape, concurrency);
  if (isStream(shape, Symbol.iterator)) {
    return allOfIterable(top, () => shapeFor(top, "all", shape).members, concurrency);
  }
  const parts = shapeFor(top, "all", shape);
  return top.flatMap(group(top, actionsIn(top, parts), { concurrency }), (values) =>
    // The cast is safe: a group that is no race gives an array.
    top.pure(parts.rebuild(values as unknown[])),
  );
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
    const concurrency = options?.concurrency ?? Infinity;
    if (!(concurrency >= 1)) throw new RangeError("all needs a concurrency of 1 or more.");
    return all(top, shape, concurrency);
  },
  race: (top) => (tasks: unknown) => {
    if (top.find(tasks) || !(Array.isArray(tasks) || isRecord(tasks))) {
      throw unexpected("race", "an array or a record", tasks);
    }
    const members = actionsIn(top, shapeFor(top, "race", tasks));
    if (!members.length) throw new RangeError("A race of no tasks would never end.");
    return group(top, members, { races: true });
  },
  within: (top) => (wrap: Wrap, use: Use) =>
    within(top, checkCallback(wrap, "within"), checkCallback(use, "within")),
};
