import { expect, test } from "vitest";
import { pairs } from "./pairs";
import { squares } from "./squares";

test("both spellings are expanded", () => {
  expect(pairs(4).toArray()).toEqual(["2/1", "3/1"]);
  expect(squares(4)).toBe("14 compiled");
});
