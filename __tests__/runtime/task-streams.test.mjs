// `all` over an iterable, and `for await` over a sync one.
import { AsyncLocalStorage } from "node:async_hooks";
import { mdo, monadic } from "monadic.macro";
import { AsyncSeq, range, Result, ResultT, Task } from "monadic.macro/runtime";
import { ok as neverthrowOk, okAsync } from "neverthrow";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { outcomeOf } from "./outcome.mjs";

const App = ResultT(Task);
const { ok, err } = Result;
const log = [];
beforeEach(() => {
  log.length = 0;
  vi.useFakeTimers();
});
afterEach(() => vi.useRealTimers());

const never = new Promise(() => {});
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const after = (ms, m) => App.flatMap(App.sleep(ms), () => m);
const all = (source, concurrency, abortAt) =>
  outcomeOf(App.run(App.all(source, { concurrency })), abortAt);

function* ready(members) {
  try {
    for (const m of members) {
      log.push("read");
      yield typeof m === "function" ? m() : m;
    }
  } finally {
    log.push("closed");
  }
}
async function* promised(members) {
  for (const m of ready(members)) yield m;
}

describe.each([ready, promised])("all over $name members", (sourceOf) => {
  const slow = App.sleep(99);

  test("keeps their order, and runs them side by side up to a limit", async () => {
    const members = [after(30, ok(1)), after(10, ok(2)), after(10, ok(3)), ok(4), Task.pure(5)];
    const values = ok([1, 2, 3, 4, 5]);
    expect(await all(sourceOf(members))).toEqual([values, 30]);
    expect(await all(sourceOf(members), 2)).toEqual([values, 30]);
    expect(await all(sourceOf(members), 1.5)).toEqual([values, 50]);
    expect(await all(sourceOf([]))).toEqual([ok([]), 0]);
  });

  test.each([
    ["a failure", after(10, err("bad")), undefined, err("bad")],
    ["a stop", slow, 10, "threw stop"],
  ])("reads only as they start, and closes at %s", async (_, second, abortAt, expected) => {
    expect([await all(sourceOf([slow, second, slow]), 2, abortAt), log]).toEqual([
      [expected, 10],
      ["read", "read", "closed"],
    ]);
  });

  test("reads no further than a member that fails at once", async () => {
    expect([await all(sourceOf([err(1), slow])), log]).toEqual([
      [err(1), 0],
      ["read", "closed"],
    ]);
  });

  test.each([
    ["throws", () => JSON.parse(""), "threw SyntaxError"],
    ["gives no action", 7, "threw TypeError"],
  ])("stops those that are running if the source %s", async (_, item, expected) => {
    expect([await all(sourceOf([slow, item, slow])), log]).toEqual([
      [expected, 0],
      ["read", "read", "closed"],
    ]);
  });

  test("aborts the signals of finished members at a failure", async () => {
    let signal;
    await all(sourceOf([App.abortable((given) => (signal = given)), after(5, err(1))]));
    expect(signal.aborted).toBe(true);
  });

  test("lets no member change another's async context", async () => {
    const storage = new AsyncLocalStorage();
    const m = App.from(() => [storage.getStore(), storage.enterWith("member")][0]);
    const [values] = await storage.run("parent", () => all(sourceOf([m, m, m]), 2));
    storage.disable();
    expect(values).toEqual(ok(["parent", "parent", "parent"]));
  });
});

describe("all", () => {
  test("reads a sequence afresh for each run, and not before", async () => {
    const jobs = monadic(() => {
      n: [1, 2];
      pure: App.pure(log.push(n));
    });
    const [m, streamed] = [App.all(jobs), App.all(AsyncSeq.from(jobs))];
    expect(log).toEqual([]);
    const [result] = await outcomeOf(App.run(App.all([m, m, streamed], { concurrency: 1 })));
    expect(result.value.join(" ")).toBe("1,2 3,4 5,6");
  });

  test("still reads an array at once", async () => {
    const members = [Task.pure(1)];
    const m = Task.all(members);
    members.push(Task.pure(2));
    expect(await Task.run(m)).toEqual([1]);
  });

  test("waits for a source to close, and reports its failure only in place of a stop", async () => {
    const failsToClose = (m) => ({
      [Symbol.asyncIterator]: () => ({
        next: async () => ({ value: m }),
        return: () => pause(5).then(() => Promise.reject("stuck")),
      }),
    });
    expect(await all(failsToClose(App.sleep(99)), 1, 10)).toEqual(["threw stuck", 15]);
    expect(await all(failsToClose(after(10, err(1))), 1)).toEqual([err(1), 15]);
  });

  test("waits only so long for a source that is in the middle of a read", async () => {
    const late = (wait) => promised([after(10, err(1)), () => wait().then(() => App.pure())]);
    expect([await all(late(() => pause(30))), log.pop()]).toEqual([[err(1), 30], "closed"]);
    expect(await all(late(() => never))).toEqual([err(1), 110]);
  });

  test("over an endless source that never idles is ended by a timeout", async () => {
    vi.useRealTimers();
    const m = Task.timeout(Task.all(range(Infinity).map(Task.pure), { concurrency: 2 }), 5);
    await expect(Task.run(m)).rejects.toMatchObject({ name: "TimeoutError" });
  });

  test("refuses a string, neverthrow's values and a promise among the members", async () => {
    for (const shape of ["", "ab", neverthrowOk([]), okAsync([])]) {
      expect(() => Task.all(shape)).toThrow("all expected an iterable, an array or a record");
    }
    await expect(Task.run(Task.all(new Set([never])))).rejects.toThrow("`0`, but got a promise");
    expect(() => Task.race(new Set([Task.pure()]))).toThrow("race expected an array or a record");
  });
});

describe("for await over a sync iterator, under a signal", () => {
  const recording = (...values) => ({
    [Symbol.iterator]: () => ({
      next(...args) {
        log.push(`next(${args.length})`);
        return values.length > 0 ? { value: values.shift()() } : { done: true };
      },
      return: (...args) => (log.push(`return(${args.length})`), {}),
    }),
  });
  const reading = (source) =>
    mdo(Task, async () => {
      for await (const item of source) if (item === "last") break;
      pure: "done";
    });

  test.each([
    [
      "to its end",
      () =>
        recording(
          () => 1,
          async () => 2,
        ),
    ],
    [
      "up to a break",
      () =>
        recording(
          () => 1,
          async () => "last",
        ),
    ],
    ["up to an item that rejects", () => recording(() => Promise.reject("bad"))],
    ["up to a next that throws", () => recording(() => JSON.parse(""))],
    ["up to a step that is no object", () => ({ [Symbol.iterator]: () => ({ next: () => 1 }) })],
  ])("makes the calls that a native loop does, %s", async (_, make) => {
    const native = await Task.run(reading(make())).catch((error) => `threw ${error.name ?? error}`);
    const calls = log.splice(0);
    expect([await outcomeOf(reading(make())), log]).toEqual([[native, 0], calls]);
  });

  test("closes it once if a stop is followed by a rejected item", async () => {
    let reject;
    const source = recording(() => new Promise((...settlers) => ([, reject] = settlers)));
    expect(await outcomeOf(reading(source), 10)).toEqual(["threw stop", 10]);
    reject("late");
    await vi.runAllTimersAsync();
    expect(log).toEqual(["next(0)", "return(0)"]);
  });

  test("closes it once if a stop comes between two items", async () => {
    const stop = new AbortController();
    const m = mdo(Task, async () => {
      for await (const item of recording(() => "left")) stop.abort(item);
      pure: "done";
    });
    expect([await Task.run(m, stop).catch(String), log]).toEqual([
      "left",
      ["next(0)", "return(0)"],
    ]);
  });
});
