import { monadic } from "monadic.macro";

monadic(function* ($) {
  enum Size {
    Small = yield* $([1]),
  }
  return Size;
});
