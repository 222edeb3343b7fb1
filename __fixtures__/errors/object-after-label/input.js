import { monadic } from "monadic.macro";

monadic(() => {
  x: [1];
  y: [2];
  pure: { x, y };
});
