import { mdo } from "monadic.macro";
import {
  Monoid,
  OptionT,
  ReaderT,
  Result,
  ResultT,
  StateT,
  Task,
  WriterT,
} from "monadic.macro/runtime";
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

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const throws = (error) => App.from(() => Promise.reject(error));
const after = (ms, m) => App.flatMap(App.sleep(ms), () => m);
const outcome = (wrap, use, abortAt) => outcomeOf(App.run(App.within(wrap, use)), abortAt);
const cleansUp = (m, cleanUp = App.sleep(3)) =>
  mdo(App, function* ($) {
    try {
      return yield* $(m);
    } finally {
      yield* $(cleanUp);
      log.push("cleaned up");
    }
  });

async function transaction(body) {
  try {
    log.push(`commit ${await body("tx")}`);
  } catch (error) {
    log.push("roll back");
    throw error;
  } finally {
    await pause(5);
  }
}

test.each([
  ["a value", App.pure, ok("tx"), "commit tx"],
  ["a plain Result", ok, ok("tx"), "commit tx"],
  ["an err", App.err, err("tx"), "roll back"],
  ["an exception", throws, "threw tx", "roll back"],
  ["a use that throws", JSON.parse, "threw SyntaxError", "roll back"],
  ["a use that gives no action", async () => {}, "threw TypeError", "roll back"],
])("%s is the outcome, once wrap has ended", async (_, use, expected, ending) => {
  expect([await outcome(transaction, use), log]).toEqual([[expected, 5], [ending]]);
});

test("body rejects with an exception as it is, and otherwise with an Error", async () => {
  const wrap = (body) => body().catch((error) => log.push(error));
  await outcome(wrap, () => throws("down"));
  await outcome(wrap, () => App.err("declined"));
  await outcome(wrap, () => App.sleep(99), 10);
  expect(log.map((error) => (error instanceof Error ? [error.cause] : error))).toEqual([
    "down",
    [err("declined")],
    ["stop"],
  ]);
});

test.each([
  ["swallows it", (body) => body().catch(() => "fine")],
  ["replaces it", (body) => body().catch(() => Promise.reject("other"))],
  ["never looks at it", (body) => (body(), pause(0))],
])("a body's failure stands if wrap %s", async (_, wrap) => {
  expect(await outcome(wrap, () => App.err("declined"))).toEqual([err("declined"), 0]);
  expect(await outcome(wrap, () => throws("down"))).toEqual(["threw down", 0]);
});

test("the value is the body's, and not wrap's", async () => {
  const wrap = (body) => body(1).then(() => 2);
  expect(await outcome(wrap, App.pure)).toEqual([ok(1), 0]);
});

test.each([
  ["rejects after the body", (body) => body().then(() => Promise.reject("conflict"))],
  ["rejects before it", () => Promise.reject("conflict")],
  ["throws", () => Result.getOrThrow(err("conflict"))],
])("it is an exception if wrap %s", async (_, wrap) => {
  expect(await outcome(wrap, App.pure)).toEqual(["threw conflict", 0]);
});

test("so is a wrap that never calls body, whose late call runs nothing", async () => {
  let late;
  const m = Task.within(
    (body) => void (late = body),
    () => Task.pure(log.push("ran")),
  );
  await expect(Task.run(m)).rejects.toThrow("wrap must await body()");
  await expect(late()).rejects.toThrow("no value");
  expect(log).toEqual([]);
});

describe("a wrap that calls body again", () => {
  const twice = (first, second) => (body) => body(first).catch(() => body(second));
  const same = (m) => m;

  test("has the last body's outcome", async () => {
    expect(await outcome(twice(err(1), ok(2)), same)).toEqual([ok(2), 0]);
    expect(await outcome(twice(throws(1), err(2)), same)).toEqual([err(2), 0]);
    const both = (body) => Promise.all([body(after(9, ok(1))), body(ok(2))]);
    expect(await outcome(both, same)).toEqual([ok(2), 9]);
  });

  test("still reports a commit that fails", async () => {
    const wrap = (body) => twice(err(1), ok(2))(body).then(() => Promise.reject("conflict"));
    expect(await outcome(wrap, same)).toEqual(["threw conflict", 0]);
  });

  test("and passes on an earlier body's rejection has that body's err", async () => {
    const wrap = (body) => Promise.all([body(after(9, err(1))), body(ok(2))]);
    expect(await outcome(wrap, same)).toEqual([err(1), 9]);
  });
});

describe("a stop", () => {
  test("stops the body, and then waits for wrap", async () => {
    expect([await outcome(transaction, () => cleansUp(App.sleep(99)), 10), log]).toEqual([
      ["threw stop", 18],
      ["cleaned up", "roll back"],
    ]);
  });

  test("aborts the body's signal, even after within has ended", async () => {
    const m = App.flatMap(App.within(transaction, App.signal), (signal) => {
      log.push(signal);
      return App.sleep(99);
    });
    await outcomeOf(App.run(m), 10);
    expect(log[1].reason).toBe("stop");
  });

  test.each([
    ["waits for a lock", (body) => pause(20).then(body), 0],
    ["retries", (body) => body().catch(() => pause(10).then(body)), 1],
    ["gives up", () => pause(20), 0],
  ])("lets no body start, if wrap %s", async (_, wrap, runs) => {
    const use = () => (log.push("ran"), App.sleep(99));
    expect([await outcome(wrap, use, 10), log.length]).toEqual([["threw stop", 20], runs]);
  });

  test("replaces no failure that came first, and is replaced by a cleanup's", async () => {
    expect(await outcome(transaction, () => App.err("first"), 2)).toEqual([err("first"), 5]);
    const stuck = () => cleansUp(App.sleep(99), throws("stuck"));
    expect(await outcome(transaction, stuck, 10)).toEqual(["threw stuck", 15]);
  });

  test("during the commit waits for it", async () => {
    expect([await outcome(transaction, App.pure, 2), log]).toEqual([
      ["threw stop", 5],
      ["commit tx"],
    ]);
  });

  test("does not reach a within that is a cleanup", async () => {
    const m = cleansUp(
      App.sleep(99),
      App.within(transaction, (tx) => after(20, ok(tx))),
    );
    expect([await outcomeOf(App.run(m), 10), log]).toEqual([
      ["threw stop", 35],
      ["commit tx", "cleaned up"],
    ]);
  });
});

test.each([
  ["resolves", () => {}, "threw Error"],
  ["rejects", () => Promise.reject("expired"), "threw expired"],
])("a body that is still running when wrap %s is stopped", async (_, end, expected) => {
  const wrap = (body) => (body(), pause(10).then(end));
  expect([await outcome(wrap, () => cleansUp(App.sleep(99))), log]).toEqual([
    [expected, 13],
    ["cleaned up"],
  ]);
});

test("it passes through the layers that all does", async () => {
  const Maybe = OptionT(App);
  const Stack = ReaderT(Maybe);
  const run = (use) => outcomeOf(App.run(Maybe.run(Stack.run(Stack.within(transaction, use), 7))));
  expect([await run(Stack.ask), await run(Stack.empty), await run(Stack.err), log]).toEqual([
    [ok({ some: true, value: 7 }), 5],
    [ok({ some: false }), 5],
    [err("tx"), 5],
    ["commit 7", "roll back", "roll back"],
  ]);
  expect([StateT(App).within, WriterT(Monoid.sum, App).within]).toEqual([undefined, undefined]);
});

test("it nests 5,000 deep, and stops from there", async () => {
  const nest = (n) => (n ? Task.within((body) => body(n - 1), nest) : Task.sleep(99));
  expect(await outcomeOf(nest(5000), 10)).toEqual(["threw stop", 10]);
});

test("an action in the place of use is an error at once", () => {
  expect(() => App.within(transaction, App.pure(1))).toThrow("within expected a function");
});
