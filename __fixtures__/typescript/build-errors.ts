// The macro's own errors and warnings, all of them at once.
import { mdo, monadic } from "monadic.macro";
import { Result } from "monadic.macro/runtime";
import { parse } from "./world.js";

export const alias = mdo;
//                   ^ [monadic/macro-as-value]

mdo(Result, () => {
  n: parse("é😀");
  n > 1;
//^ [monadic/no-effect]
  console.log(n);
//^ [monadic/bare-last-expression]
});

monadic(function* ($) {
  try {
//^ [monadic/try-around-bind]
    return yield* $([1]);
  } finally {
    console.log();
  }
});

export const counted = monadic(() => {
  let count = 0;
  _: [1, 2];
  count++;
//^ [monadic/reset-variable]
  pure: count;
});
