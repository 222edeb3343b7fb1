// The rules of stopping, one at a time. `stops.test.mjs` tries them together, on random tasks.
import { AsyncLocalStorage } from "node:async_hooks";
import { inspect } from "node:util";
import { mdo } from "monadic.macro";
import { OptionT, Result, ResultT, StateT, Task } from "monadic.macro/runtime";
import { err, ok } from "neverthrow";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { outcomeOf } from "./outcome.mjs";

vi.spyOn(console, "warn").mockImplementation(() => {});

const App = ResultT(Task);
const log = [];
beforeEach(() => {
  log.length = 0;
  vi.useFakeTimers();
});
afterEach(() => vi.useRealTimers());

const fail = (error) => Task.from(() => Promise.reject(error));
const withRelease = (release, m = App.sleep(99)) =>
  App.bracket(
    () => 0,
    release,
    () => m,
  );
const slowToStop = withRelease(() => App.sleep(20));
const declined = App.flatMap(App.sleep(1), () => App.err("declined"));

describe("nothing resumes a stopped task", () => {
  const jobOf = (release) => App.defer(() => (log.push("job"), withRelease(release)));
  const note = (error) => App.pure(log.push(error));

  test("not a catch in a batch", async () => {
    const batch = mdo(App, function* ($) {
      for (const job of Array(1000).fill(jobOf(() => fail("stuck")))) {
        try {
          yield* $(job);
        } catch (error) {
          log.push(error);
        }
      }
    });
    expect([await outcomeOf(App.run(batch), 10), log]).toEqual([
      ["threw stop", 10],
      ["job", "stuck"],
    ]);
  });

  test.each([
    ["then", (job, again) => App.flatMap(App.catchError(job, note), again)],
    ["inside", (job, again) => App.catchError(job, (error) => App.flatMap(note(error), again))],
  ])("not catchError, with the next round %s its handler", async (_, round) => {
    const worker = () =>
      round(
        jobOf(() => App.err("stuck")),
        worker,
      );
    expect([await outcomeOf(App.run(worker()), 10), log]).toEqual([
      ["threw stop", 10],
      ["job", "stuck"],
    ]);
  });

  test("not OptionT's plus", async () => {
    const Maybe = OptionT(Task);
    const job = Maybe.bracket(
      () => 0,
      Maybe.empty,
      () => Maybe.sleep(99),
    );
    const m = Maybe.map(Maybe.plus(job, Maybe.pure()), () => log.push("went on"));
    expect([await outcomeOf(Maybe.run(m), 10), log]).toEqual([["threw stop", 10], []]);
  });

  test("not a loop that catches what its own finally throws", async () => {
    const worker = mdo(Task, function* ($) {
      for (;;) {
        try {
          try {
            yield* $(Task.sleep(99));
          } finally {
            JSON.parse("");
          }
        } catch {
          log.push("caught");
        }
      }
    });
    expect(await outcomeOf(worker, 10)).toEqual(["threw stop", 10]);
    expect(log.length).toBeLessThan(3);
  });

  test("a handler may still bind, up to its first wait", async () => {
    const S = StateT(Task);
    const m = mdo(S, function* ($) {
      try {
        yield* $(
          S.bracket(
            () => 0,
            () => fail("stuck"),
            () => S.sleep(99),
          ),
        );
      } catch (error) {
        log.push(error, yield* $(S.get()));
        yield* $(S.sleep(1));
        log.push("waited");
      }
    });
    expect([await outcomeOf(S.run(m, "state"), 10), log]).toEqual([
      ["threw stop", 10],
      ["stuck", "state"],
    ]);
  });

  test("inside a cleanup, try works as ever", async () => {
    const release = () =>
      mdo(App, function* ($) {
        for (const name of ["a", "b"]) {
          try {
            yield* $(fail(name));
          } catch (error) {
            yield* $(App.sleep(1));
            log.push(error);
          }
        }
      });
    expect([await outcomeOf(App.run(withRelease(release)), 10), log]).toEqual([
      ["threw stop", 12],
      ["a", "b"],
    ]);
  });
});

describe("the first failure stands", () => {
  const both = App.all([slowToStop, declined]);
  test.each([
    ["a timeout", App.run(App.timeout(both, 10))],
    ["a timeout outside run", Task.timeout(App.run(both), 10)],
    ["an abort", App.run(both), 10],
    ["an abort, in a race", App.run(App.race([slowToStop, declined])), 10],
    ["an abort, through groups", App.run(App.all([App.sleep(99), App.timeout(both, 5)])), 10],
    ["an abort, in a release", App.run(withRelease(() => App.sleep(20), declined)), 10],
  ])("against %s", async (_, m, abortAt) => {
    expect(await outcomeOf(m, abortAt)).toEqual([Result.err("declined"), 21]);
  });

  test("but not if a cleanup that began after the abort replaces it", async () => {
    const m = withRelease(
      App.err,
      withRelease(() => App.sleep(20), declined),
    );
    expect(await outcomeOf(App.run(m), 10)).toEqual(["threw stop", 21]);
  });

  test("but an err from a cleanup does not replace an abort", async () => {
    expect(await outcomeOf(App.run(App.all([withRelease(App.err)])), 10)).toEqual([
      "threw stop",
      10,
    ]);
  });
});

describe("a signal", () => {
  const keep = Task.abortable((signal) => void log.push(signal));
  const thenWait = (m) => Task.flatMap(m, () => Task.sleep(99));
  const states = () => log.map(({ aborted, reason }) => aborted && (reason.name ?? reason));

  test.each([
    ["its own step", keep],
    ["Task.signal", Task.map(Task.signal(), (signal) => log.push(signal))],
    ["a race that it won", Task.race([keep, Task.sleep(5)])],
    ["a timeout in an all", Task.all([Task.timeout(keep, 5)])],
  ])("outlives %s", async (_, m) => {
    await outcomeOf(thenWait(m));
    await outcomeOf(thenWait(m), 10);
    await outcomeOf(Task.timeout(thenWait(m), 10));
    expect(states()).toEqual([false, "stop", "TimeoutError"]);
  });

  test("of a member is aborted when a failure drops its value, but not by its own", async () => {
    await outcomeOf(Task.all([keep, Task.flatMap(keep, () => fail("down"))]));
    expect(states()).toEqual(["AbortError", false]);
  });

  test("in an acquire or a release is aborted only from inside", async () => {
    const release = () => Task.flatMap(Task.all([keep]), () => Task.timeout(thenWait(keep), 1));
    await outcomeOf(
      Task.bracket(keep, release, () => Task.sleep(99)),
      10,
    );
    expect(states()).toEqual([false, false, "TimeoutError"]);
  });

  test("is aborted after thousands of later ones, with every listener", async () => {
    const listen = Task.abortable((signal) => {
      signal.addEventListener("abort", () => heard++);
      log.push(signal);
    });
    let heard = 0;
    await outcomeOf(thenWait(Task.all(Array(5000).fill(listen), { concurrency: 1 })), 10);
    expect(heard).toBe(5000);
  });
});

test("abortable can wait for its promise, and then drops what that gives", async () => {
  const windsDown = (settle) => (signal) =>
    new Promise((...settlers) => {
      signal.addEventListener("abort", () => setTimeout(settlers[settle], 5, "late"));
    });
  for (const settle of [0, 1]) {
    const m = Task.abortable(windsDown(settle), { wait: true });
    expect(await outcomeOf(m, 10)).toEqual(["threw stop", 15]);
  }
  expect(await outcomeOf(Task.abortable(() => Promise.reject("own"), { wait: true }))).toEqual([
    "threw own",
    0,
  ]);
  const [, mapped] = Array(2)
    .fill(() => new Promise(() => {}))
    .map(Task.abortable);
  expect(await outcomeOf(mapped, 10)).toEqual(["threw stop", 10]);
});

test.each([5, 10, 15])("a resource that takes %d ms under a limit is released once", async (ms) => {
  const release = (resource) => log.push(resource);
  const connect = Task.abortable((signal) => {
    const pending = new Promise((resolve) => setTimeout(resolve, ms, "connection"));
    signal.addEventListener("abort", () => pending.then(release));
    return pending;
  });
  const m = Task.bracket(Task.timeout(connect, 10), release, () => Task.sleep(99));
  Task.run(Task.timeout(m, 12)).catch(() => {});
  await vi.runAllTimersAsync();
  expect(log).toEqual(["connection"]);
});

describe("a timeout needs no idle moment", () => {
  const loop = (m, rounds) =>
    mdo(Task, function* ($) {
      for (let round = 0; round < rounds; round++) yield* $(m);
      return "finished";
    });
  /** Takes 25 ms, in which no timer fires. */
  function work() {
    log.push("job");
    vi.spyOn(performance, "now").mockReturnValue(performance.now() + 25);
    vi.setSystemTime(Date.now() + 25);
  }
  const binds = [Task.pure(), Task.from(async () => {}), Task.all([Task.pure()])];

  test.each(binds)("for a loop of %o", async (m) => {
    vi.useRealTimers();
    const ended = Task.run(Task.timeout(Task.all([loop(m, Infinity)]), 5));
    await expect(ended).rejects.toMatchObject({ name: "TimeoutError" });
  });

  test.each(binds)("nor a real timer, for %o", async (m) => {
    expect(await Task.run(Task.timeout(loop(m, 20_000), 1))).toBe("finished");
  });

  test.each([
    ["async", Task.from(async () => work())],
    ["sync", Task.defer(() => Task.pure(work()))],
    [
      "limited",
      Task.timeout(
        Task.from(async () => work()),
        1000,
      ),
    ],
  ])("for queued members that are %s, soon after its limit", async (_, job) => {
    const ended = Task.run(Task.timeout(Task.all(Array(200).fill(job), { concurrency: 4 }), 30));
    await expect(ended).rejects.toMatchObject({ name: "TimeoutError" });
    expect(log.length).toBeLessThan(10);
  });

  test("and counts the time before the work's first wait", async () => {
    const slowStart = Task.defer(() => (work(), Task.sleep(99)));
    expect(await outcomeOf(Task.timeout(slowStart, 30))).toEqual(["threw TimeoutError", 30]);
  });

  test("and is not fooled by a change of date", async () => {
    const jump = Task.from(() => vi.setSystemTime(Date.now() + 1000));
    expect(await Task.run(Task.timeout(loop(jump, 100), 500))).toBe("finished");
  });
});

test("a queued member starts in its parent's async context", async () => {
  const storage = new AsyncLocalStorage();
  const job = (tenant) =>
    mdo(Task, function* ($) {
      log.push(storage.getStore());
      yield* $(Task.sleep(1));
      storage.enterWith(tenant);
      yield* $(Task.sleep(1));
    });
  await storage.run("parent", () => outcomeOf(Task.all([..."abcde"].map(job), { concurrency: 2 })));
  expect(log).toEqual(Array(5).fill("parent"));
});

describe("retry", () => {
  const attempt = (m) => App.defer(() => (log.push("try"), m));
  const tried = async (m, options, abortAt) => [
    ...(await outcomeOf(App.run(App.retry(attempt(m), options)), abortAt)),
    log.splice(0).length,
  ];

  test("runs again after an exception, as often and as late as it is told", async () => {
    expect(await tried(fail("busy"), { attempts: 3 })).toEqual(["threw busy", 0, 3]);
    expect(await tried(fail("busy"), { attempts: 3, delay: 5 })).toEqual(["threw busy", 10, 3]);
    expect(await tried(fail("busy"), { attempts: 3, delay: (n) => n * 10 })).toEqual([
      "threw busy",
      30,
      3,
    ]);
    const flaky = App.defer(() => (log.length < 2 ? fail("busy") : App.pure(1)));
    expect(await tried(flaky, { attempts: 5 })).toEqual([Result.ok(1), 0, 2]);
  });

  test("only if `when` accepts it", async () => {
    for (const when of [(error) => error === "busy", async (error) => error === "busy"]) {
      expect(await tried(fail("fatal"), { attempts: 3, when })).toEqual(["threw fatal", 0, 1]);
      expect(await tried(fail("busy"), { attempts: 3, when })).toEqual(["threw busy", 0, 3]);
    }
  });

  test("never after an err or a stop", async () => {
    const endless = { attempts: Infinity };
    const charge = App.timeout(App.all([slowToStop, declined]), 10);
    expect(await tried(charge, endless)).toEqual([Result.err("declined"), 21, 1]);
    expect(
      await tried(
        withRelease(() => fail("stuck")),
        endless,
        10,
      ),
    ).toEqual(["threw stuck", 10, 1]);
    expect(await tried(fail("busy"), { ...endless, delay: 99 }, 10)).toEqual(["threw stop", 10, 1]);
  });

  test.each([
    undefined,
    3,
    {},
    { attempts: 0 },
    { attempts: 2, delay: "1" },
    { attempts: 2, when: 1 },
  ])("refuses %j", (options) => expect(() => Task.retry(Task.pure(), options)).toThrow(/retry/));
});

test("mapError changes an err, through any layer, and nothing else", async () => {
  const S = StateT(App);
  const run = (m) =>
    outcomeOf(
      App.run(
        S.run(
          S.mapError(m, (kind) => ({ kind })),
          0,
        ),
      ),
    );
  expect(await run(S.err("no"))).toEqual([Result.err({ kind: "no" }), 0]);
  expect(await run(Result.err("no"))).toEqual([Result.err({ kind: "no" }), 0]);
  expect(await run(S.put(1))).toEqual([Result.ok([undefined, 1]), 0]);
  expect(await run(fail("down"))).toEqual(["threw down", 0]);
});

test("a ResultT layer binds a neverthrow Result, but bracket leaves one as its resource", async () => {
  const sum = (m) =>
    mdo(App, function* ($) {
      return (yield* $(ok(1))) + (yield* $(App.fromResult(async () => m)));
    });
  expect(await Task.run(App.run(sum(ok(2))))).toEqual(Result.ok(3));
  expect(await Task.run(App.run(sum(err("no"))))).toEqual(Result.err("no"));
  const held = App.bracket(
    () => err("kept"),
    () => err("ignored"),
    App.pure,
  );
  expect(await Task.run(App.run(held))).toEqual(Result.ok(err("kept")));
});

test("an action prints as one line that names its monad", () => {
  expect(inspect([Task.sleep(1), App.err(1)])).toBe(
    "[ [action of Task], [action of ResultT(Task)] ]",
  );
});
