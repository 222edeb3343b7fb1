import { monadic } from "monadic.macro";
import { range } from "monadic.macro/runtime";

export const load = () => ({
  pairs: monadic(() => {
    x: range(1, 4);
    y: range(1, x);
    guard: y % 2 === 1;
    pure: `${x}/${y}`;
  }).toArray(),
});
