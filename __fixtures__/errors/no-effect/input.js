import { monadic } from "monadic.macro";

monadic(() => {
  x: [1];
  x > 1;
  pure: x;
});
