import { mdo } from "monadic.macro";
import { Result } from "monadic.macro/runtime";
import { save } from "./world.js";

export const stored = mdo(Result, function* ($) {
  save(1);
//^ [monadic/dropped-value]
  // @ts-expect-error: dropped on purpose.
  save(2);
  return yield* $(save(3));
});
