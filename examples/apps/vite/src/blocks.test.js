import "monadic.macro/strict";
import { Result } from "monadic.macro/runtime";
import { expect, test } from "vitest";
import { pairs } from "./pairs";
import { squares } from "./squares";
import { total } from "./total";

test("both spellings are expanded", () => {
  expect(pairs(4).toArray()).toEqual(["2/1", "3/1"]);
  expect(squares(4)).toBe("14 compiled");
  expect(total(Result.ok(2), Result.ok(3))).toEqual(Result.ok(6));
});
