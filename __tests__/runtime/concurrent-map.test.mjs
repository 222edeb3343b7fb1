// Vitest fails the run on any unhandled rejection.
import { setImmediate as idle } from "node:timers/promises";
import { monadic } from "monadic.macro";
import { AsyncSeq, range } from "monadic.macro/runtime";
import { expect, test } from "vitest";

/** A concurrent map whose calls end only when the test says so. */
function controlled(concurrency, count = Infinity) {
  const state = { read: 0, isClosed: false, calls: [] };
  async function* source() {
    try {
      while (state.read < count) yield state.read++;
    } finally {
      state.isClosed = true;
    }
  }
  const call = () => new Promise((resolve, reject) => state.calls.push({ resolve, reject }));
  return [state, AsyncSeq.from(source()).map(call, { concurrency })];
}

test("it keeps the order, and reads no further ahead than its limit", async () => {
  const [state, mapped] = controlled(3, 4);
  const items = mapped.toArray();
  await idle();
  state.calls[2].resolve("c");
  state.calls[1].resolve("b");
  await idle();
  expect([state.read, state.calls.length]).toEqual([3, 3]);
  state.calls[0].resolve("a");
  await idle();
  state.calls[3].resolve("d");
  expect(await items).toEqual(["a", "b", "c", "d"]);
});

test.each([1, 2.5, Infinity])("a limit of %d, on a block, with the index", async (concurrency) => {
  let [running, most] = [0, 0];
  async function call(n, index) {
    most = Math.max(most, ++running);
    await idle();
    running--;
    return n * index;
  }
  const items = await monadic(async () => {
    n: range(1, 5);
    pure: n;
  })
    .map(call, { concurrency })
    .toArray();
  expect([items, most]).toEqual([[0, 2, 6, 12], Math.min(4, Math.floor(concurrency))]);
});

test("after a failure it starts no more, and gives the items before it", async () => {
  const [state, mapped] = controlled(3);
  const seen = [];
  const outcome = mapped.forEach((item) => seen.push(item)).catch((error) => error);
  await idle();
  state.calls[2].reject("later");
  state.calls[1].reject("first");
  await idle();
  state.calls[0].resolve("a");
  expect([await outcome, seen, state.calls.length, state.isClosed]).toEqual([
    "first",
    ["a"],
    3,
    true,
  ]);
});

test.each([
  [
    "throws",
    (n) => {
      throw n;
    },
  ],
  ["rejects", (n) => Promise.reject(n)],
])("a call that %s at once is the last", async (_, fail) => {
  let calls = 0;
  const mapped = AsyncSeq.from(range(9)).map((n) => (calls++, fail(n)), { concurrency: 4 });
  expect([await mapped.toArray().catch((error) => error), calls]).toEqual([0, 1]);
});

test("an early stop closes the source, and drops what the other calls fail with", async () => {
  const [state, mapped] = controlled(3);
  const first = mapped.first();
  await idle();
  state.calls[0].resolve("a");
  expect([await first, state.calls.length, state.isClosed]).toEqual(["a", 3, true]);
  state.calls[1].reject(new Error("unheard"));
  await idle();
});

test("a failure of the source comes after the items before it", async () => {
  async function* source() {
    yield 1;
    throw "broken";
  }
  const seen = [];
  const mapped = AsyncSeq.from(source()).map((n) => idle(n), { concurrency: 3 });
  expect([await mapped.forEach((n) => seen.push(n)).catch(String), seen]).toEqual(["broken", [1]]);
});

test("an idle source holds up neither a result nor a stop, and is closed when it wakes", async () => {
  const log = [];
  let wake;
  async function* source() {
    try {
      yield 1;
      yield await new Promise((resolve) => (wake = resolve));
    } finally {
      log.push("closed");
    }
  }
  const call = (n) => (log.push(n), idle(n));
  expect(await AsyncSeq.from(source()).map(call, { concurrency: 2 }).first()).toBe(1);
  wake(2);
  await idle();
  expect(log).toEqual([1, "closed"]);
});

test("bad options are refused at once", () => {
  const xs = AsyncSeq.from([1]);
  for (const concurrency of [0, NaN, "many"]) {
    expect(() => xs.map(String, { concurrency })).toThrow("map needs a concurrency of 1 or more.");
  }
  expect(() => xs.map(String, 3)).toThrow("map expected { concurrency }, but got the number 3.");
  expect(() => xs.map(null, { concurrency: 2 })).toThrow("map expected a function");
});
