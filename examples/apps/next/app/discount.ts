import { mdo } from "monadic.macro";
import { Result } from "monadic.macro/runtime";

const percentOf = (code: string) => (code === "TEN" ? Result.ok(10) : Result.err("unknown code"));

/** `next build` checks this block's types, and those of the page that uses its result. */
export const discount = (code: string) =>
  mdo(Result, () => {
    percent: percentOf(code);
    pure: `${percent.toFixed()}% off`;
  });
