// A value from a CommonJS file has the same type in an ES module.
import monadic from "monadic.macro";
import type { Seq } from "monadic.macro/runtime";
import { numbers } from "./require.cjs";

typeOf(numbers).is<Seq<number>>();
typeOf(
  monadic(function* ($) {
    return yield* $(numbers);
  }),
).is<Seq<number>>();
