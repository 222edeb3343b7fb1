import { mdo } from "monadic.macro";
import { Result } from "monadic.macro/runtime";

const parse = (text) => (/^\d+$/.test(text) ? Result.ok(Number(text)) : Result.err(text));

const area = (width, height) =>
  mdo(Result, () => {
    w: parse(width);
    h: parse(height);
    pure: w * h;
  });

export default [area("2", "3"), area("2", "tall")];
