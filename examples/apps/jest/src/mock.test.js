require("monadic.macro/strict");

/* global expect, jest, test */
jest.mock(
  "./numbers",
  () => {
    const { monadic } = require("monadic.macro");
    return monadic(() => {
      x: [1, 2];
      pure: x * 2;
    });
  },
  { virtual: true },
);

test("a mock's factory may require the macro", () => {
  expect([...require("./numbers")]).toEqual([2, 4]);
});
