import { monadic } from "monadic.macro";
import { range } from "monadic.macro/runtime";

export const pairs = (limit) =>
  monadic(() => {
    x: range(1, limit);
    y: range(1, x);
    guard: y % 2 === 1;
    pure: `${x}/${y}`;
  });
