import { expect, test, vi } from "vitest";

const numbers = vi.hoisted(() => {
  const { monadic } = require("monadic.macro");
  return monadic(() => {
    x: [1, 2];
    pure: x * 2;
  });
});

test("hoisted code may require the macro", () => {
  expect([...numbers]).toEqual([2, 4]);
});
