// Blocks as arguments, where the surrounding call is itself still being inferred.
import { mdo, monadic } from "monadic.macro";
import {
  foldM,
  forM,
  IO,
  Option,
  Reader,
  Result,
  ResultT,
  Seq,
  State,
  StateT,
  Task,
} from "monadic.macro/runtime";

declare const parse: (text: string) => Result<number, "nan">;

const nested = mdo(Result, function* ($) {
  return yield* $(
    mdo(Result, function* ($) {
      return [yield* $(parse(""))];
    }),
  );
});
typeOf(nested).is<Result<number[], "nan">>();

const nestedAsync = mdo(Result, async function* ($) {
  return yield* $(
    mdo(Result, async function* ($) {
      return [yield* $(parse(""))];
    }),
  );
});
typeOf(nestedAsync).is<Promise<Result<number[], "nan">>>();

const flattened = monadic(function* ($) {
  return yield* $(
    monadic(function* ($) {
      return [yield* $("ab")];
    }),
  );
});
typeOf(flattened).is<Seq<string[]>>();

const local = mdo(Reader, function* ($) {
  return yield* $(
    Reader.local(
      (n: number) => `${n}`,
      mdo(Reader, function* ($) {
        return [yield* $(Reader.ask<string>())];
      }),
    ),
  );
});
typeOf(local).is<Reader<number, string[]>>();

typeOf(
  State.run(
    mdo(State, function* ($) {
      return [yield* $(State.get<number>())];
    }),
    0,
  ),
).is<[number[], number]>();

typeOf(
  forM(Result, ["1"], (text) =>
    mdo(Result, function* ($) {
      return [yield* $(parse(text))];
    }),
  ),
).is<Result<number[][], "nan">>();
typeOf(
  foldM(Result, ["1"], 0, (sum, text) =>
    mdo(Result, function* ($) {
      return sum + (yield* $(parse(text)));
    }),
  ),
).is<Result<number, "nan">>();
typeOf(
  IO.bracket(
    () => new Date(),
    String,
    (date) =>
      mdo(IO, function* ($) {
        return [yield* $(IO.pure(date))];
      }),
  ),
).is<IO<Date[]>>();

const App = ResultT(Task);
const recovered = App.catchError(
  mdo(App, function* ($) {
    yield* $(App.err("first"));
    return 1;
  }),
  (error) =>
    mdo(App, function* ($) {
      yield* $(App.err([error]));
      return 2;
    }),
);
typeOf(recovered).is<ResultT<Task<unknown>, number, "first"[]>>();

const Stock = StateT(Result);
typeOf(
  Stock.run(
    mdo(Stock, function* ($) {
      yield* $(Stock.put(yield* $(Stock.lift(parse("")))));
    }),
    0,
  ),
).is<Result<[void, number], "nan">>();

const looped = mdo(Result, function* ($) {
  let total = 0;
  while (total < 9) {
    const n = yield* $(parse(`${total}`));
    total += n;
  }
  return total;
});
typeOf(looped).is<Result<number, "nan">>();

// A block's result is not flattened.
typeOf(
  mdo(Option, function* ($) {
    return Option.some(yield* $(Option.some(1)));
  }),
).is<Option<Option<number>>>();
