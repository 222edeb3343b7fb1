// A reader that gives up in the middle of a read must not leave the sequence reading on.
import { EventEmitter, on } from "node:events";
import { Readable } from "node:stream";
import { mdo, monadic } from "monadic.macro";
import { AsyncSeq, range, Task } from "monadic.macro/runtime";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const firstTwo = (source) =>
  monadic(async () => {
    n: source;
    guard: n < 2;
    pure: n;
  });

/** Each gives the first two items of its source, and then rejects every other. */
const SEQUENCES = {
  "a block": firstTwo,
  "a block in a block": (source) => firstTwo(firstTwo(source)),
  "a block with a join point": (source) =>
    monadic(async () => {
      n: source;
      if (n % 2) _: [0];
      guard: n < 2;
      pure: n;
    }),
  filter: (source) => AsyncSeq.from(source).filter((n) => n < 2),
  zip: (source) => AsyncSeq.zip(range(Infinity), firstTwo(source)),
  "a concurrent map": (source) => firstTwo(source).map(String, { concurrency: 2 }),
};

const sleep = () => new Promise((resolve) => setTimeout(resolve, 30));

/** Each waits before it opens a stream, so a reader can give up between the two. */
const OPENING_LATE = {
  "a block": (open) =>
    monadic(async () => {
      _: range(3);
      await sleep();
      chunk: open();
      pure: chunk;
    }),
  "a block that ends in a bind": (open) =>
    monadic(async () => {
      _: range(3);
      await sleep();
      chunk: open();
    }),
  "flatMap, under a method": (open) =>
    AsyncSeq.from(range(3)).flatMap(() => sleep().then(() => AsyncSeq.from(open()).map(String))),
};

const READERS = {
  "a stopped task": (items) => {
    const reading = mdo(Task, async () => {
      for await (const item of items) _: Task.pure(item);
    });
    return Task.run(Task.timeout(reading, 50)).catch(() => {});
  },
  "a concurrent map": (items) => items.map(String, { concurrency: 2 }).take(2).toArray(),
};

describe.each(Object.entries(READERS))("%s that gives up", (_, read) => {
  test.each(Object.entries(SEQUENCES))("closes a busy source behind %s", async (_, sequenceOf) => {
    const log = [];
    async function* poll() {
      try {
        for (let n = 0; ; n++) yield new Promise((resolve) => setTimeout(resolve, 5, n));
      } finally {
        log.push("closed");
      }
    }
    const ended = read(sequenceOf(poll()));
    await vi.advanceTimersByTimeAsync(500);
    await ended;
    expect([log, vi.getTimerCount()]).toEqual([["closed"], 0]);
  });

  test("ends a block that counts over a range", async () => {
    const asked = [];
    async function* page(number) {
      await sleep();
      if (number < 2) yield number;
    }
    const items = monadic(async () => {
      number: range(1000);
      asked.push(number);
      item: page(number);
      pure: item;
    });
    const ended = read(items);
    await vi.advanceTimersByTimeAsync(500);
    await ended;
    expect(asked.length).toBeLessThan(5);
  });

  test.each(Object.entries(SEQUENCES))("closes an idle one behind %s", async (_, sequenceOf) => {
    const emitter = new EventEmitter();
    const ended = read(sequenceOf(on(emitter, "n")));
    for (const n of [0, 1]) emitter.emit("n", n);
    await vi.advanceTimersByTimeAsync(500);
    await ended;
    expect(emitter.listenerCount("n")).toBe(0);
  });
});

test.each(Object.entries(OPENING_LATE))(
  "a stream that %s opens after its reader gave up is destroyed, and cannot crash the process",
  async (_, sequenceOf) => {
    const streams = [];
    const open = () => streams[streams.push(Readable.from(["a"])) - 1];
    const slowly = (chunk) => new Promise((resolve) => setTimeout(resolve, 10, chunk));
    const first = sequenceOf(open).map(slowly, { concurrency: 2 }).first();
    await vi.advanceTimersByTimeAsync(500);
    expect(await first).toBe("a");
    expect(streams.map((stream) => stream.destroyed)).toEqual([true, true]);
    expect(streams[1].listenerCount("error")).toBe(1);
  },
);

test("a task that is stopped before its for await reads a stream destroys the stream", async () => {
  const controller = new AbortController();
  const stream = Readable.from(["a"]);
  const reading = mdo(Task, async () => {
    controller.abort(new Error("stopped"));
    for await (const chunk of stream) _: Task.pure(chunk);
  });
  await expect(Task.run(reading, { signal: controller.signal })).rejects.toThrow("stopped");
  expect(stream.destroyed).toBe(true);
});
