import { mdo, monadic } from "monadic.macro";
import { IO, Result, State, Task } from "monadic.macro/runtime";
import { describe, expect, test } from "vitest";

describe("the source of a loop cannot read the loop's own names", () => {
  const node = [[1]];
  const run = (m) => State.run(m, 0);

  test.each([
    [
      "with a bind in the source",
      () =>
        mdo(Result, function* ($) {
          for (const node of yield* $(Result.ok(node))) return node;
        }),
    ],
    [
      "in a for…in",
      () =>
        mdo(Result, function* ($) {
          for (const node in yield* $(Result.ok({ node }))) return node;
        }),
    ],
    [
      "with a bind in the pattern",
      () =>
        mdo(Result, function* ($) {
          for (const [node = yield* $(Result.ok(0))] of node) return node;
        }),
    ],
    [
      "with a bind in the body",
      () =>
        run(
          mdo(State, function* ($) {
            for (const node of node) yield* $(State.put(node));
          }),
        ),
    ],
    [
      "through a closure",
      () =>
        run(
          mdo(State, function* ($) {
            for (const node of yield* $(State.gets(() => node))) return node;
          }),
        ),
    ],
    [
      "in a sequence",
      () =>
        monadic(function* ($) {
          for (const [node] of node) yield* $([node]);
        }).toArray(),
    ],
  ])("%s", (_, block) => {
    expect(block).toThrow(ReferenceError);
  });

  test("the code around the loop still reads the outer one", () => {
    const result = mdo(Result, function* ($) {
      const seen = [];
      const outer = node;
      for (const node of yield* $(Result.ok(outer.map((node) => node.length)))) seen.push(node);
      return [seen, node];
    });
    expect(result).toEqual(Result.ok([[1], [[1]]]));
  });
});

describe.each([
  ["Result", Result, (m) => m],
  ["IO", IO, IO.run],
  ["Task", Task, Task.run],
])("a loop in %s reads its iterator's return only to close it", (_, M, run) => {
  const loop = (iterator, leaves) =>
    run(
      mdo(M, function* ($) {
        for (const item of { [Symbol.iterator]: () => iterator }) {
          if (yield* $(M.pure(leaves && item))) break;
        }
      }),
    );

  test.each([
    [false, ["next", "next"]],
    [true, ["next", "read", "close"]],
  ])("leaving early: %s", async (leaves, expected) => {
    const log = [];
    const iterator = {
      next: () => ({ value: true, done: log.push("next") > 1 }),
      get return() {
        log.push("read");
        return () => (log.push("close"), {});
      },
    };
    await loop(iterator, leaves);
    expect(log).toEqual(expected);
  });

  test("one that is added once the loop is under way", async () => {
    const log = [];
    const iterator = {
      next() {
        this.return = () => (log.push("close"), {});
        return { value: true };
      },
    };
    await loop(iterator, true);
    expect(log).toEqual(["close"]);
  });
});
