import { mdo, monadic } from "monadic.macro";
import { Result, State } from "monadic.macro/runtime";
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
