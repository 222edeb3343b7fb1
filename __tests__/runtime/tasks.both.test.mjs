import { AsyncLocalStorage } from "node:async_hooks";
import { mdo } from "monadic.macro";
import { IO, OptionT, ReaderT, Result, ResultT, Seq, StateT, Task } from "monadic.macro/runtime";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { outcomeOf } from "./outcome.mjs";

vi.spyOn(console, "warn").mockImplementation(() => {});

const log = [];
beforeEach(() => {
  log.length = 0;
  vi.useFakeTimers();
});
afterEach(() => vi.useRealTimers());

const after = (ms, value) => Task.map(Task.sleep(ms), () => value);
const rejects = (ms, error) =>
  Task.flatMap(Task.sleep(ms), () => Task.from(() => Promise.reject(error)));
const cleansUp = (name, m, cleanUp = Task.sleep(5)) =>
  mdo(Task, function* ($) {
    try {
      return yield* $(m);
    } catch {
      log.push("caught");
    } finally {
      yield* $(cleanUp);
      log.push(name);
    }
  });

describe("all", () => {
  test("keeps the shape, and runs side by side up to a limit", async () => {
    const shape = { a: after(30, 1), b: after(10, 2), c: after(10, 3) };
    expect(await outcomeOf(Task.all(shape))).toEqual([{ a: 1, b: 2, c: 3 }, 30]);
    expect(await outcomeOf(Task.all(Object.values(shape), { concurrency: 1 }))).toEqual([
      [1, 2, 3],
      50,
    ]);
    expect(await outcomeOf(Task.all([]))).toEqual([[], 0]);
  });

  test("stops the others at a failure, waits for them, and starts no more", async () => {
    const tasks = [cleansUp("slow", Task.sleep(99)), rejects(10, "down"), cleansUp("late", 0)];
    expect(await outcomeOf(Task.all(tasks, { concurrency: 2 }))).toEqual(["threw down", 15]);
    expect(log).toEqual(["slow"]);
  });

  test("counts an err as a failure, and gives each member its own environment", async () => {
    const [Base, App] = [ResultT(Task), ReaderT(ResultT(Task))];
    const asks = App.flatMap(App.sleep(5), App.ask);
    const run = (members) => outcomeOf(Base.run(App.run(App.all(members), 1)));
    expect(await run([App.local(() => 2, asks), asks, Result.ok(3)])).toEqual([
      Result.ok([2, 1, 3]),
      5,
    ]);
    expect(await run([Task.sleep(99), App.flatMap(asks, App.err)])).toEqual([Result.err(1), 5]);
  });

  test.each([Infinity, 3])("takes 50,000 tasks, %d at a time", async (concurrency) => {
    const tasks = Array.from({ length: 50_000 }, (_, n) =>
      n % 1000 ? Task.pure(n) : Task.from(() => n),
    );
    const values = await Task.run(Task.all(tasks, { concurrency }));
    expect(values.every((n, index) => n === index) && values.length).toBe(50_000);
  });

  test("nests 20,000 deep, and stops from there", async () => {
    const nest = (n) => (n ? Task.all([Task.defer(() => nest(n - 1))]) : Task.sleep(99));
    expect(await outcomeOf(nest(20_000), 10)).toEqual(["threw stop", 10]);
  });
});

test("race gives the first outcome, once the others have cleaned up", async () => {
  const slow = cleansUp("slow", Task.sleep(99));
  expect(await outcomeOf(Task.race([slow, after(10, "won")]))).toEqual(["won", 15]);
  expect(await outcomeOf(Task.race([slow, rejects(10, "lost")]))).toEqual(["threw lost", 15]);
});

describe("timeout", () => {
  test("gives the value in time, and otherwise an exception from outside", async () => {
    expect(await outcomeOf(Task.timeout(after(10, 1), 20))).toEqual([1, 10]);
    expect(await outcomeOf(Task.timeout(cleansUp("slow", Task.sleep(99)), 20))).toEqual([
      "threw TimeoutError",
      25,
    ]);
    expect(log).toEqual(["slow"]);
  });

  test("keeps the state that the work left", async () => {
    const S = StateT(Task);
    const work = S.flatMap(S.put(1), () => S.sleep(99));
    const m = mdo(S, function* ($) {
      try {
        yield* $(S.timeout(work, 10));
      } catch (error) {
        return error.name;
      }
    });
    expect(await outcomeOf(S.run(m, 0))).toEqual([["TimeoutError", 1], 10]);
  });

  test("takes a delay that setTimeout cannot", async () => {
    expect(await outcomeOf(Task.timeout(after(2 ** 32, 1), Infinity))).toEqual([1, 2 ** 32]);
  });
});

describe("retry's whenError", () => {
  const App = ResultT(Task);
  const failing = (...ms) => App.defer(() => ms.shift());
  const retry = (m, options, abortAt) =>
    outcomeOf(App.run(App.retry(m, { attempts: 3, delay: 10, ...options })), abortAt);
  const [busy, declined] = [Result.err("busy"), Result.err("declined")];
  const whenError = (error) => error === "busy";

  test("chooses the errs that are retried, within the attempts", async () => {
    expect(await retry(failing(busy, Result.ok(1)), { whenError })).toEqual([Result.ok(1), 10]);
    expect(await retry(failing(busy, declined), { whenError })).toEqual([declined, 10]);
    expect(await retry(busy, { whenError })).toEqual([busy, 20]);
    expect(await retry(busy, { whenError: async () => false })).toEqual([busy, 0]);
    expect(await retry(busy, { whenError }, 5)).toEqual(["threw stop", 5]);
  });

  test("leaves exceptions to when, which sees no err", async () => {
    const both = () => failing(rejects(0, "down"), busy, Result.ok(1));
    expect(await retry(both(), { whenError })).toEqual([Result.ok(1), 20]);
    expect(await retry(both(), { whenError, when: () => false })).toEqual(["threw down", 0]);
    expect(await retry(both(), { when: () => true })).toEqual([busy, 10]);
  });

  test("sees the errs that catchError would, and no none", async () => {
    const options = { attempts: 2, whenError: (error) => log.push(error) };
    const [Maybe, Outer] = [OptionT(App), ResultT(App)];
    for (const [M, m] of [
      [Maybe, Maybe.err("through OptionT")],
      [Maybe, Maybe.empty()],
      [Outer, Outer.err("outer")],
      [Outer, App.err("inner")],
    ]) {
      await outcomeOf(App.run(M.run(M.retry(m, options))));
    }
    expect(log).toEqual(["through OptionT", "outer"]);
  });
});

test("work that is due at the moment of its timeout wins, even if the timers fire in one turn", async () => {
  const promised = Task.from(() => new Promise((resolve) => setTimeout(resolve, 10, 2)));
  const ended = [after(10, 1), promised].map((m) => Task.run(Task.timeout(m, 10)));
  vi.advanceTimersByTime(10);
  expect(await Promise.all(ended)).toEqual([1, 2]);
});

describe("a Proxy that refuses unknown keys", () => {
  const strict = (fields) =>
    new Proxy(fields, {
      get(target, key) {
        if (key in target || key === "then") return target[key];
        throw new Error(`No ${String(key)}.`);
      },
    });
  const config = strict({ port: 80 });
  const returning = (M) =>
    mdo(M, function* ($) {
      yield* $(M.pure());
      return config;
    });
  const App = ResultT(Task);

  test.each([
    ["from", App.from(() => config)],
    ["abortable", App.abortable(async () => config, { wait: true })],
    [
      "bracket",
      App.bracket(
        () => config,
        () => config,
        (resource) => resource,
      ),
    ],
    ["within", App.within((body) => body(config), App.pure)],
    ["a block", returning(App)],
  ])("passes through %s", async (_, m) => {
    expect((await Task.run(App.run(m))).value.port).toBe(80);
  });

  test("passes through the monads that are not async", () => {
    expect(returning(Result).value.port).toBe(80);
    expect(
      IO.run(
        IO.bracket(
          IO.from(() => config),
          () => config,
          () => config,
        ),
      ).port,
    ).toBe(80);
    expect(
      Seq.bracket(
        () => 1,
        () => config,
      ).toArray(),
    ).toEqual([1]);
  });
});

describe("an abort", () => {
  test("that came first runs nothing", async () => {
    const signal = AbortSignal.abort("early");
    const m = Task.defer(() => Task.pure(log.push("ran")));
    expect([await Task.run(m, { signal }).catch(String), log]).toEqual(["early", []]);
  });

  test("reaches abortable's signal, and ignores the promise's later rejection", async () => {
    const request = Task.abortable(
      (signal) =>
        new Promise((_, reject) => {
          signal.addEventListener("abort", () => reject(log.push(signal.reason)));
        }),
    );
    expect(await outcomeOf(cleansUp("end", request), 10)).toEqual(["threw stop", 15]);
    expect(log).toEqual(["stop", "end"]);
  });

  test("waits for an acquire, skips use, and releases", async () => {
    const release = () => Task.map(Task.sleep(5), () => log.push("released"));
    const m = Task.bracket(Task.sleep(20), release, () => Task.pure(log.push("used")));
    expect([await outcomeOf(m, 10), log]).toEqual([["threw stop", 25], ["released"]]);
  });

  test.each([
    ["a value", Task.pure(1), ["end"]],
    ["an exception", rejects(0, "down"), ["caught", "end"]],
  ])("waits for a finally that %s began", async (_, work, expected) => {
    const m = Task.flatMap(cleansUp("end", work, Task.sleep(20)), () => Task.sleep(99));
    expect([await outcomeOf(m, 10), log]).toEqual([["threw stop", 20], expected]);
  });

  test("leaves a cleanup its own timeout, whose failure replaces the abort", async () => {
    const m = Task.all([cleansUp("end", Task.sleep(99), Task.timeout(Task.sleep(99), 5))]);
    expect(await outcomeOf(m, 10)).toEqual(["threw TimeoutError", 15]);
  });

  test("still stops a block whose finally has overridden a short circuit", async () => {
    const App = ResultT(Task);
    const m = mdo(App, function* ($) {
      for (const m of [App.err(), App.sleep(99)]) {
        try {
          yield* $(m);
        } finally {
          // eslint-disable-next-line no-unsafe-finally
          continue;
        }
      }
    });
    expect(await outcomeOf(App.run(m), 10)).toEqual(["threw stop", 10]);
  });

  test("lets no retry acquire again, after a release has failed", async () => {
    const attempt = Task.bracket(
      () => log.push("acquired"),
      () => Promise.reject("stuck"),
      () => Task.sleep(99),
    );
    const m = mdo(Task, function* ($) {
      for (let round = 0; round < 5; round++) {
        try {
          return yield* $(attempt);
        } catch (error) {
          log.push(error);
        }
      }
    });
    expect([await outcomeOf(m, 10), log]).toEqual([
      ["threw stop", 10],
      ["acquired", "stuck"],
    ]);
  });

  test.each([
    ["alone", (m) => m],
    ["in a group", (m) => Task.all([m])],
  ])("cleans up in the task's own async context, %s", async (_, wrap) => {
    const [storage, stop] = [new AsyncLocalStorage(), new AbortController()];
    const m = cleansUp(
      "end",
      Task.sleep(99),
      Task.from(() => log.push(storage.getStore())),
    );
    const ended = storage.run("task", () => Task.run(wrap(m), stop).catch(String));
    storage.run("stopper", () => stop.abort("stop"));
    expect([await ended, log]).toEqual(["stop", ["task", "end"]]);
  });

  test("waits for a finally with comments before its braces", async () => {
    const m = mdo(Task, function* ($) {
      try /* first */ {
        yield* $(Task.pure(1));
      } finally /* always */ {
        yield* $(Task.sleep(20));
        log.push("end");
      }
    });
    expect([await outcomeOf(m, 10), log]).toEqual([["threw stop", 20], ["end"]]);
  });

  test("from inside stops the task at its next wait", async () => {
    const stop = new AbortController();
    const m = Task.flatMap(
      Task.from(() => stop.abort("inside")),
      () => Task.pure(log.push("went on")),
    );
    expect([await Task.run(m, stop).catch(String), log]).toEqual(["inside", []]);
  });
});

test("run and from pass on no more than they did", async () => {
  const counting = Task.from((...args) => args.length);
  expect(await Promise.all([counting, counting].map(Task.run))).toEqual([0, 0]);
  expect(await Task.run(counting, new EventTarget())).toBe(0);
  expect(await Promise.all([[counting]].map(Task.all).map(Task.run))).toEqual([[0]]);
});

test.each([
  [() => Task.all([Task.pure(1), IO.pure(1)]), /all expected Task at `1`, but got a value of IO/],
  [() => Task.all({ user: Promise.resolve() }), /`user`, but got a promise/],
  [() => Task.all([], { concurrency: 0 }), /concurrency of 1 or more/],
  [() => Task.all([], { concurrency: NaN }), /concurrency of 1 or more/],
  [() => Task.all(Task.pure(1), Task.pure(2)), /an array or a record, but got a value of Task/],
  [() => Task.all([], 2), /all expected { concurrency }, but got the number 2/],
  [
    () => Task.retry(Task.pure(), { attempts: 2, whenError: true }),
    /whenError expected a function/,
  ],
  [() => Task.race([]), /never end/],
  [() => Task.sleep("5"), /sleep expected milliseconds/],
  [() => Task.timeout(10, Task.pure(1)), /timeout expected Task/],
  [() => Task.abortable(Promise.resolve()), /abortable expected a function/],
])("bad input is an error at once: %#", (make, message) => expect(make).toThrow(message));

test("run refuses a signal in the place of its options, and a stack that was not run", async () => {
  await expect(Task.run(Task.pure(1), AbortSignal.abort())).rejects.toThrow(/{ signal }/);
  await expect(Task.run(ResultT(Task).pure(1))).rejects.toThrow(/run missing/);
});
