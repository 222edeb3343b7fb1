// @ts-nocheck
import { mdo } from "monadic.macro";
import { Result } from "monadic.macro/runtime";

export const quiet = mdo(Result, () => {
  n: Result.ok(1);
  pure: Result.ok(n.nothing);
  //              ^? const n: number
});
