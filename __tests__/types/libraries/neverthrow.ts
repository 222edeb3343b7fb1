import { mdo } from "monadic.macro";
import { forM, type Monad, type MonadType } from "monadic.macro/runtime";
import { err, ok, okAsync, type Result, ResultAsync } from "neverthrow";

interface NeverthrowType extends MonadType {
  type: Result<this["value"], this["error"]>;
}
const Neverthrow: Monad<NeverthrowType> = {
  pure: (value) => ok(value),
  flatMap: (m, f) => m.andThen(f),
};

const parse = (text: string) => (text ? ok(Number(text)) : err("empty"));

const result = mdo(Neverthrow, function* ($) {
  const n = yield* $(parse("1"));
  typeOf(n).is<number>();
  return [n, yield* $(given<Result<number, RangeError>>())];
});
typeOf(result).is<Result<number[], "empty" | RangeError>>();
typeOf(forM(Neverthrow, ["1"], parse)).is<Result<number[], "empty">>();

mdo(Neverthrow, function* ($) {
  // @ts-expect-error another monad
  yield* $(okAsync(1));
});

interface AsyncType extends MonadType {
  type: ResultAsync<this["value"], this["error"]>;
}
const Async: Monad<AsyncType> = {
  pure: (value) => okAsync(value),
  flatMap: (m, f) => m.andThen(f),
};
const later = mdo(Async, function* ($) {
  yield* $(given<ResultAsync<1, "a">>());
  return yield* $(given<ResultAsync<string, "b">>());
});
typeOf(later).is<ResultAsync<string, "a" | "b">>();
