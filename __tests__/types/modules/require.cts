/* eslint-disable @typescript-eslint/no-require-imports -- the form under test */
import monadic = require("monadic.macro");
import runtime = require("monadic.macro/runtime");

export const numbers = monadic(function* ($) {
  return yield* $([1]);
});
typeOf(numbers).is<runtime.Seq<number>>();
typeOf(
  monadic.mdo(runtime.Option, function* ($) {
    return yield* $(runtime.Option.some(1));
  }),
).is<runtime.Option<number>>();
