import { monadic } from "monadic.macro";

monadic(() => {
  x: for (const _ of [1, 2]) {
    if (x > 1) break;
  }
  pure: x;
});
