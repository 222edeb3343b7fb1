import { mdo, monadic } from "monadic.macro";
import { range, Result } from "monadic.macro/runtime";

const positive = (n: number) => (n > 0 ? Result.ok(n) : Result.err("nothing to add"));

/** Adds up the squares below `limit`. A compiled block starts once; the driver replays it. */
export function squares(limit: number): string {
  let starts = 0;
  const each = monadic(function* ($) {
    starts++;
    const n = yield* $(range(limit));
    return n * n;
  });
  const sum: Result<number, "nothing to add"> = mdo(Result, function* ($) {
    return yield* $(positive(each.reduce((a, b) => a + b, 0)));
  });
  return sum.ok ? `${sum.value} ${starts === 1 ? "compiled" : "replayed"}` : sum.error;
}
