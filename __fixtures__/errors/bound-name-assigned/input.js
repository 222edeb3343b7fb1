import { monadic } from "monadic.macro";

monadic(() => {
  x: [1];
  x++;
  pure: x;
});
