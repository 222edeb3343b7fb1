import { monadic } from "monadic.macro";

monadic(function* ($) {
  const x = yield* $([limit]);
  const limit = 3;
  return x;
});
