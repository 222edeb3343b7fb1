import "monadic.macro/strict";
import { expect, test } from "@jest/globals";
import { mdo, monadic } from "monadic.macro";
import { Result } from "monadic.macro/runtime";

test("ts-jest expands a labelled block", () => {
  const pairs: Iterable<string> = monadic(() => {
    x: [2, 3];
    y: [1, 2];
    guard: y % 2 === 1;
    pure: `${x}/${y}`;
  });
  expect([...pairs]).toEqual(["2/1", "3/1"]);
});

test("and a typed one", () => {
  const doubled = mdo(Result, function* ($) {
    return 2 * (yield* $(Result.ok(21)));
  });
  expect(doubled).toEqual(Result.ok(42));
});
