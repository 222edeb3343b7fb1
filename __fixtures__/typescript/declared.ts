import { mdo, monadic } from "monadic.macro";
import { type AsyncSeq, Result, type Seq } from "monadic.macro/runtime";
import { fetchUser, is, parse, type User } from "./world.js";

type Sign = "plus" | "minus";
const signs = monadic((): Sign => {
  n: [1, -1];
  if (n > 0) return "plus";
  if (n === 0) pure: "zero";
  //           ^ Type '"zero"' is not assignable to type 'Sign'.
  _: ["minus" as const];
});
is<Seq<Sign>>()(signs);

const user = mdo(Result, async (): Promise<Partial<User>> => {
  found: fetchUser("ada");
  pure: Promise.resolve(found);
});
is<Promise<Result<Partial<User>, "offline">>>()(user);

const saysNothing = mdo(Result, (): void => {
  _: parse("1");
});
is<Result<number, "nan">>()(saysNothing);

const nestedOnPurpose = mdo(Result, (): Result<number, "nan"> => {
  pure: parse("1");
});
is<Result<Result<number, "nan">, never>>()(nestedOnPurpose);

is<Seq<Sign>>()(monadic<Sign>(() => { pure: "plus"; }));
is<AsyncSeq<Sign>>()(monadic<Sign>(async () => { pure: "plus"; }));
monadic<Sign>(() => { pure: 1; });
//                    ^ Type '1' is not assignable to type 'Sign'.

const whole = mdo<typeof Result, Result<Sign, string>>(Result, () => {
  _: parse("1");
  pure: "plus";
});
is<Result<Sign, string>>()(whole);
  mdo<typeof Result, Result<number, never>>(Result, () => { _: parse("1"); });
//^ 'Result<number, "nan">' is not assignable

is<Seq<number>>()(monadic((() => { _: [1]; }) as () => void));

export const wrong: Result<string, "nan"> = mdo(Result, () => { _: parse("1"); });
//           ^ Type 'Result<number, "nan">' is not assignable to type 'Result<string, "nan">'.
