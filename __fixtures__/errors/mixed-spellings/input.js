import { monadic } from "monadic.macro";

monadic(function* ($) {
  const x = yield* $([1]);
  guard: x > 0;
  return x;
});
