require("monadic.macro/strict");
const { expect, test } = require("@jest/globals");
const { monadic } = require("monadic.macro");

test("babel-jest expands a block", () => {
  const pairs = monadic(() => {
    x: [2, 3];
    y: [1, 2];
    guard: y % 2 === 1;
    pure: `${x}/${y}`;
  });
  expect(pairs.toArray()).toEqual(["2/1", "3/1"]);
});
