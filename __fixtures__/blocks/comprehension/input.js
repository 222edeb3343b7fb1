import { monadic } from "monadic.macro";
import { range } from "monadic.macro/runtime";

export default monadic(() => {
  x: for (const _ of range(1, 7));
  y: for (const _ of range(1, x));
  // Odd ones only.
  guard: y % 2 === 1;
  const z = y + 1;
  pure: [x, z];
});
