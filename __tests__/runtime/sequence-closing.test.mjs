// Sources that are open before their sequence is read: iterators and streams.
import { execFileSync } from "node:child_process";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { AsyncSeq, Seq } from "monadic.macro/runtime";
import { describe, expect, test } from "vitest";
import { root } from "../support/compile.mjs";

function opened(log, name) {
  return {
    [Symbol.iterator]() {
      return this;
    },
    next: () => (log.push(`read ${name}`), { value: name }),
    return: () => (log.push(`close ${name}`), { done: true }),
  };
}

describe.each([
  ["Seq", Seq, Symbol.iterator],
  ["AsyncSeq", AsyncSeq, Symbol.asyncIterator],
])("%s", (_, S, iterator) => {
  describe.each([
    ["take(0)", (m) => m.take(0).toArray()],
    ["take(0), twice", (m) => m.take(0).map(String).take(0).toArray()],
    ["return() before next()", (m) => m[iterator]().return()],
    ["an empty source before it in a zip", (m) => S.zip([], m).toArray()],
  ])("%s", (_, giveUp) => {
    test.each([
      ["from", (a) => S.from(a), ["a"]],
      ["methods", (a) => S.from(a).map(String).flatMap(Array).take(2), ["a"]],
      ["a concurrent map", (a) => S.from(a).map(String, { concurrency: 2 }), ["a"]],
      ["flatMap", (a) => S.flatMap(S.from(a).drop(1), S.pure), ["a"]],
      ["plus", (a, b) => S.plus(a, Seq.from(b)), ["b", "a"]],
      ["zip", (a, b) => S.zip(a, S.from(b)).filter(Boolean), ["b", "a"]],
    ])("closes what %s holds, once, and reads nothing", async (_, make, closed) => {
      const log = [];
      await giveUp(make(opened(log, "a"), opened(log, "b")));
      expect(log).toEqual(closed.map((name) => `close ${name}`));
    });

    test("starts nothing that was not open", async () => {
      const log = [];
      const iterable = { [Symbol.iterator]: () => (log.push("open"), opened(log, "a")) };
      const note = () => log.push("ran");
      await giveUp(S.plus(S.from(iterable), S.plus(S.defer(note), S.bracket(note, note))));
      expect(log).toEqual([]);
    });
  });

  test("return() after next() closes once", async () => {
    const log = [];
    const items = S.from(opened(log, "a")).map(String)[iterator]();
    await items.next();
    await items.return();
    expect([await items.return(7), log]).toEqual([{ done: true, value: 7 }, ["read a", "close a"]]);
  });

  test("take(0) reports an error on closing", async () => {
    const broken = { ...opened([], "a"), return: () => JSON.parse("{") };
    await expect(async () => S.from(broken).take(0).toArray()).rejects.toThrow(SyntaxError);
  });
});

describe("a stream that is never read", () => {
  test.each([
    ["take(0)", (stream) => AsyncSeq.from(stream).take(0)],
    ["zip", (stream) => AsyncSeq.zip([], stream)],
    ["zip, under a method", (stream) => AsyncSeq.zip([], AsyncSeq.from(stream).map(String))],
  ])("is closed by %s", async (_, make) => {
    const stream = Readable.from(["a"]);
    let isCancelled = false;
    await make(stream).toArray();
    await make(new ReadableStream({ cancel: () => void (isCancelled = true) })).toArray();
    expect([stream.destroyed, isCancelled]).toEqual([true, true]);
  });
});

// In a process of its own, which an error with no listener would end.
test("a stream that fails before its turn is heard of in its turn", () => {
  const script = `
    import { Readable } from "node:stream";
    import { setImmediate as idle } from "node:timers/promises";
    import { AsyncSeq, StateT } from "monadic.macro/runtime";
    const { from, plus, zip, flatMap, map, pure } = AsyncSeq;
    const App = StateT(AsyncSeq);
    const broken = () => new Readable().destroy("broken");
    async function* slow(...items) { await idle(); yield* items; }
    const sideBySide = (m) => m.map(String, { concurrency: 2 });
    // What versions 0.2 and 0.3 make of \`from(stream)\`, which does not listen to it.
    const older = (source) => ({
      "~asyncSeq": "pass", source, [Symbol.asyncIterator]: () => source[Symbol.asyncIterator](),
    });
    const waiting = [
      broken,
      () => from(broken()).map(String),
      () => sideBySide(from(broken())),
      () => sideBySide(sideBySide(from(broken()).drop(1)).filter(Boolean)),
      () => sideBySide(flatMap(broken(), pure)),
      () => sideBySide(map(broken(), String)),
      () => sideBySide(plus([], broken())),
      () => sideBySide(zip(broken())),
      () => ((m) => AsyncSeq.defer(() => m))(from(broken())),
      () => older(broken()),
    ];
    const failing = [
      ...waiting.flatMap((make) => [plus(slow(1), make()), zip(slow(1), make())]),
      ...[App.lift, App.from, (m) => m].map((lift) =>
        App.run(App.plus(App.lift(slow(1)), lift(broken())), 0)),
    ];
    const unread = [
      zip(slow(), broken()),
      from(broken()).take(0),
      plus(slow(), from(broken()).take(0)),
    ];
    const outcomes = (all) => Promise.all(all.map((m) => m.toArray().catch(String)));
    console.log(JSON.stringify(await Promise.all([failing, unread].map(outcomes))));`;
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", script], {
    cwd: root,
  });
  expect(JSON.parse(output)).toEqual([Array(23).fill("broken"), [[], [], []]]);
});

test.each([
  ["from", (lines) => AsyncSeq.from(lines).map(String)],
  ["plus", (lines) => AsyncSeq.plus([], lines)],
])("readline keeps the lines that come between %s and the first read", async (_, hold) => {
  const lines = createInterface({ input: Readable.from(["a\nb", "\nc\n"]) });
  const sequence = hold(lines);
  await new Promise((resolve) => lines.on("close", resolve));
  expect(await sequence.toArray()).toEqual(["a", "b", "c"]);
});
