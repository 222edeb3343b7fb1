import { monadic } from "monadic.macro";

monadic(() => {
  x: [1];
  const x = 2;
  pure: x;
});
