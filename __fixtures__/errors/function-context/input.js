import { monadic } from "monadic.macro";

monadic(function* ($) {
  return yield* $(this.items);
});
