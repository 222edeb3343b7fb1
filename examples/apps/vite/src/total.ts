import { mdo } from "monadic.macro";
import { Result } from "monadic.macro/runtime";

// It has no branch of its own, so one call covers all of it.
export const total = (price: Result<number, string>, count: Result<number, string>) =>
  mdo(Result, function* ($) {
    const each = yield* $(price);
    return each * (yield* $(count));
  });
