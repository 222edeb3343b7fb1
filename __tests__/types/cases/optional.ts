/* eslint-disable monadic/blocks -- Some blocks here are wrong on purpose. */
import { mdo } from "monadic.macro";
import { Identity, Nullable, Option, Result } from "monadic.macro/runtime";

declare const flag: boolean;
const literals = () => (flag ? ({ some: true, value: 1 } as const) : ({ some: false } as const));

const option = mdo(Option, function* ($) {
  const n = yield* $(Option.fromNullable(given<number | null>()));
  typeOf(n).is<number>();
  typeOf(yield* $(flag ? Option.some("a") : Option.none)).is<string>();
  typeOf(yield* $(literals())).is<1>();
  yield* $.guard(n > 0);
  // @ts-expect-error another monad
  yield* $(Result.ok(1));
  return [n];
});
typeOf(option).is<Option<number[]>>();
if (option.some) typeOf(option.value).is<number[]>();
// @ts-expect-error not narrowed
void option.value;
typeOf(Option.plus(Option.some(1), Option.some("a"))).is<Option<number | string>>();

const nullable = mdo(Nullable, function* ($) {
  const s = yield* $(given<Nullable<string>>());
  typeOf(s).is<string>();
  typeOf(yield* $(given<boolean | undefined>())).is<boolean>();
  yield* $.guard(s);
  return flag ? s.length : null;
});
typeOf(nullable).is<number | undefined>();

const nothing = mdo(Nullable, function* ($) {
  yield* $(given<string | null>());
});
typeOf(nothing).is<undefined>();

const identity: Identity<string | null> = mdo(Identity, function* ($) {
  const s = yield* $(given<string | null>());
  typeOf(s).is<string | null>();
  // @ts-expect-error Identity has no empty
  yield* $.guard(s);
  return s;
});
typeOf(
  mdo(Identity, function* ($) {
    return [yield* $(identity)];
  }),
).is<(string | null)[]>();

export function generic<A>(m: Option<A>, bare: A, missing: A | undefined): A | undefined {
  typeOf(
    mdo(Option, function* ($) {
      return yield* $(m);
    }),
  ).is<Option<A>>();
  typeOf(
    mdo(Identity, function* ($) {
      return yield* $(bare);
    }),
  ).is<A>();
  return mdo(Nullable, function* ($) {
    const a = yield* $(missing);
    typeOf(a).is<NonNullable<A>>();
    return a;
  });
}
