import { mdo } from "monadic.macro";
import { Result } from "monadic.macro/runtime";

mdo(Result, async () => {
  x: for await (const _ of Result.ok(1));
  pure: x;
});
