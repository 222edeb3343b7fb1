import { mdo } from "monadic.macro";
import { Result } from "monadic.macro/runtime";

export default mdo(Result, () => {
  sum: Result.ok(0);
  for (const n of [1, 2]) {
    sum: Result.ok(sum + n);
  }
  pure: sum;
});
