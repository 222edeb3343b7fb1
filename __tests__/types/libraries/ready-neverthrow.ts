import { mdo, monadic } from "monadic.macro";
import { Neverthrow } from "monadic.macro/neverthrow";
import { AsyncSeq, forM, Result as Plain, ResultT, Seq, StateT, Task } from "monadic.macro/runtime";
import { err, errAsync, ok, okAsync, type Result, type ResultAsync } from "neverthrow";

const parse = (text: string) => (text ? ok(Number(text)) : err("empty"));
declare const fetched: ResultAsync<string, "offline">;

mdo(Neverthrow, function* ($) {
  // @ts-expect-error the block is not async
  yield* $(fetched);
  // @ts-expect-error another monad
  yield* $(Plain.ok(1));
});

export const sync = mdo(Neverthrow, function* ($) {
  return [yield* $(parse("1")), yield* $(given<Result<number, RangeError>>())];
});
typeOf(sync).is<Result<number[], "empty" | RangeError>>();
typeOf(forM(Neverthrow, ["1"], parse)).is<Result<number[], "empty">>();

export const later = mdo(Neverthrow, async function* ($) {
  const text = yield* $(fetched);
  typeOf(text).is<string>();
  typeOf(yield* $(text ? okAsync([1]) : errAsync<never, "blank">("blank"))).is<number[]>();
  typeOf(yield* $(given<Promise<Result<Date, 404>>>())).is<Date>();
  return yield* $(parse(text));
});
typeOf(later).is<Promise<Result<number, "offline" | "blank" | 404 | "empty">>>();

mdo(Neverthrow, async function* ($) {
  // @ts-expect-error a promise of another monad
  yield* $(Promise.resolve(Plain.ok(1)));
});

export const Counting = StateT(Neverthrow);
typeOf(Counting.run(Counting.lift(parse("")), 0)).is<Result<[number, unknown], "empty">>();
mdo(Counting, function* ($) {
  // @ts-expect-error another library's value needs lift
  yield* $(parse(""));
});

const App = ResultT(Task);
type App<A, E> = ResultT<Task<unknown>, A, E>;
const stacked = mdo(App, async function* ($) {
  return [yield* $(parse(yield* $(fetched)))];
});
typeOf(stacked).is<App<number[], "empty" | "offline">>();
typeOf(App.fromResult(async () => parse("1"))).is<App<number, "empty">>();
App.bracket(
  () => given<Result<number, "empty">>(),
  (resource) => typeOf(resource).is<Result<number, "empty">>(),
  App.pure,
);

declare const found: Result<number, "missing">;
typeOf(
  monadic(function* ($) {
    return yield* $(found);
  }),
).is<Seq<number>>();
typeOf(
  monadic(async function* ($) {
    return yield* $(fetched);
  }),
).is<AsyncSeq<string>>();
typeOf(Seq.from(found)).is<Seq<number>>();
typeOf(AsyncSeq.from(found)).is<AsyncSeq<number>>();
typeOf(AsyncSeq.from(fetched)).is<AsyncSeq<string>>();
typeOf(Seq.from([1]).flatMap(() => found)).is<Seq<number>>();
