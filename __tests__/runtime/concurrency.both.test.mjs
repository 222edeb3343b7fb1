// Random trees of concurrent tasks, aborted at a random time.
import fc from "fast-check";
import { mdo } from "monadic.macro";
import { ResultT, Task } from "monadic.macro/runtime";
import { afterEach, beforeEach, expect, test, vi } from "vitest";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const App = ResultT(Task);
const ms = fc.nat(12);
const node = (kind, fields) => fc.record({ kind: fc.constant(kind), ms, ...fields });

const { tree } = fc.letrec((tie) => {
  const [child, children] = [tie("tree"), fc.array(tie("tree"), { minLength: 1, maxLength: 3 })];
  return {
    tree: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      fc.oneof(...["sleep", "sleep", "promise", "pure", "throw", "err"].map((kind) => node(kind))),
      node("all", { children }),
      node("race", { children }),
      node("steps", { children }),
      node("timeout", { child }),
      node("bracket", { child, cleanUp: child }),
      node("finally", { child, cleanUp: child }),
    ),
  };
});

/** The task for a tree, and what it did wrong. */
function taskOf(root) {
  const faults = [];
  const resources = [];

  function build(tree, parent) {
    return mdo(App, function* ($) {
      const own = { ended: false, running: 0 };
      const check = () => parent.ended && faults.push(`${tree.kind} outlived its parent`);
      check();
      parent.running++;
      try {
        yield* $(work(tree, (child) => build(child, own)));
      } finally {
        check();
        if (own.running > 0) faults.push(`${tree.kind} ended before its children`);
        own.ended = true;
        parent.running--;
      }
    });
  }

  function work({ kind, ms, child, children, cleanUp }, build) {
    const acquire = () => {
      const resource = { begun: 0, released: 0 };
      resources.push(resource);
      return App.map(App.sleep(ms), () => resource);
    };
    // Whatever the cleanup's own outcome, nothing from outside may cut it short.
    const release = (resource) =>
      mdo(App, function* ($) {
        resource.begun++;
        yield* $(App.sleep(ms));
        resource.released++;
        yield* $(build(cleanUp));
      });
    switch (kind) {
      case "sleep":
        return App.sleep(ms);
      case "promise":
        return App.abortable(
          (signal) =>
            new Promise((resolve, reject) => {
              const timer = setTimeout(resolve, ms);
              signal.addEventListener("abort", () => reject(clearTimeout(timer)));
            }),
        );
      case "pure":
        return App.pure();
      case "throw":
        return App.flatMap(App.sleep(ms), () => App.from(() => Promise.reject("thrown")));
      case "err":
        return App.flatMap(App.sleep(ms), App.err);
      case "all":
        return App.all(children.map(build), { concurrency: (ms % 3) + 1 });
      case "race":
        return App.race(children.map(build));
      case "steps":
        return children.map(build).reduce((first, next) => App.flatMap(first, () => next));
      case "timeout":
        return App.timeout(build(child), ms);
      case "bracket":
        return App.bracket(acquire, release, () => build(child));
      default:
        return mdo(App, function* ($) {
          const resource = { begun: 0, released: 0 };
          resources.push(resource);
          try {
            yield* $(build(child));
          } finally {
            yield* $(release(resource));
          }
        });
    }
  }

  const top = { ended: false, running: 0 };
  return { task: App.run(build(root, top)), top, faults, resources };
}

test("each acquire is released once, and nothing runs after its parent has ended", async () => {
  const endings = new Set();
  const property = fc.asyncProperty(tree, fc.nat(40), async (root, abortAt) => {
    const { task, top, faults, resources } = taskOf(root);
    const stop = new AbortController();
    const timer = setTimeout(() => stop.abort("aborted"), abortAt);
    const ended = Task.run(task, stop)
      .then(
        (result) => (result.ok ? "ok" : "err"),
        (error) => error.name ?? error,
      )
      .then((ending) => {
        endings.add(ending);
        top.ended = true;
        clearTimeout(timer);
        const unreleased = resources.filter(({ begun, released }) => begun !== 1 || released !== 1);
        return { running: top.running, timers: vi.getTimerCount(), unreleased };
      });
    await vi.runAllTimersAsync();
    expect({ ...(await ended), faults }).toEqual({
      running: 0,
      timers: 0,
      unreleased: [],
      faults: [],
    });
  });
  await fc.assert(property, { seed: 1, numRuns: 2000 });
  expect([...endings].sort()).toEqual(["TimeoutError", "aborted", "err", "ok", "thrown"]);
});
