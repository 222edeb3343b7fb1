import { monadic } from "monadic.macro";

monadic(function* ($) {
  return yield [1];
});
