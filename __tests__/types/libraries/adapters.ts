import { Future, type FutureInstance } from "fluture";
import * as E from "fp-ts/lib/Either.js";
import * as O from "fp-ts/lib/Option.js";
import * as RTE from "fp-ts/lib/ReaderTaskEither.js";
import * as S from "fp-ts/lib/State.js";
import { mdo } from "monadic.macro";
import { fromFantasyLand, fromStaticLand, type MonadType } from "monadic.macro/runtime";

interface OptionType extends MonadType {
  type: O.Option<this["value"]>;
}
const option = mdo(fromStaticLand<OptionType>(O), function* ($) {
  const n = yield* $(given<boolean>() ? O.some(1) : O.none);
  yield* $.guard(n > 0);
  return [n];
});
typeOf(option).is<O.Option<number[]>>();

interface EitherType extends MonadType {
  type: E.Either<this["error"], this["value"]>;
}
const Either = fromStaticLand<EitherType>(E.Monad);
const either = mdo(Either, function* ($) {
  yield* $(given<E.Either<"a", 1>>());
  return yield* $(given<E.Either<"b", string>>());
});
typeOf(either).is<E.Either<"a" | "b", string>>();
mdo(Either, function* ($) {
  // @ts-expect-error Either has no zero
  yield* $.guard(true);
});

interface AppType extends MonadType {
  type: RTE.ReaderTaskEither<this["env"], this["error"], this["value"]>;
}
const app = mdo(fromStaticLand<AppType>(RTE), function* ($) {
  yield* $(given<RTE.ReaderTaskEither<{ a: 1 }, "a", 1>>());
  return yield* $(RTE.asks((env: { b: string }) => env.b));
});
typeOf(app).is<RTE.ReaderTaskEither<{ a: 1 } & { b: string }, "a", string>>();

// An invariant parameter is fixed by the description, not joined.
interface StateType<State> extends MonadType {
  type: S.State<State, this["value"]>;
}
const state = mdo(fromStaticLand<StateType<number>>(S), function* ($) {
  return [yield* $(S.get<number>())];
});
typeOf(state).is<S.State<number, number[]>>();

interface FutureType extends MonadType {
  type: FutureInstance<this["error"], this["value"]>;
}
const future = mdo(fromFantasyLand<FutureType>(Future), function* ($) {
  yield* $(given<FutureInstance<"a", 1>>());
  return yield* $(given<FutureInstance<"b", string>>());
});
typeOf(future).is<FutureInstance<"a" | "b", string>>();

mdo(fromStaticLand(O), function* ($) {
  typeOf(yield* $(O.some(1))).is<unknown>();
});
