/* eslint-disable monadic/blocks -- Some blocks here are wrong on purpose. */
import { mdo } from "monadic.macro";
import {
  Identity,
  IO,
  Monoid,
  Nullable,
  Option,
  OptionT,
  range,
  Reader,
  ReaderT,
  Result,
  ResultT,
  Seq,
  State,
  StateT,
  Task,
  WriterT,
} from "monadic.macro/runtime";

interface Db {
  query(): string[];
}
interface Clock {
  now: number;
}

const App = ResultT(Task);
const tagged = mdo(App, function* ($) {
  return yield* $(App.err({ kind: "large" }));
});
typeOf(tagged).is<ResultT<Task<unknown>, never, { kind: "large" }>>();

const app = mdo(App, function* ($) {
  const n = yield* $(App.lift(Task.from(async () => 1)));
  typeOf(n).is<number>();
  if (n > 1) yield* $(App.err("large"));
  return yield* $(n < 0 ? App.err("negative") : App.pure([n]));
});
typeOf(app).is<ResultT<Task<unknown>, number[], "large" | "negative">>();
typeOf(App.run(app)).is<Task<Result<number[], "large" | "negative">>>();
typeOf(App.pure(1)).is<ResultT<Task<unknown>, number>>();
typeOf(App.flatMap(app, () => App.err(1))).is<
  ResultT<Task<unknown>, never, "large" | "negative" | 1>
>();
const caught = App.catchError(app, (error) => (error === "large" ? App.pure(0) : App.err(404)));
typeOf(caught).is<ResultT<Task<unknown>, number[] | number, 404>>();

mdo(App, function* ($) {
  yield* $(Task.pure(1));
  // @ts-expect-error over another monad
  yield* $(ResultT(IO).pure(1));
  // @ts-expect-error ResultT has no empty
  yield* $.guard(true);
});
// @ts-expect-error not of the monad underneath
App.lift(IO.pure(1));
// @ts-expect-error over another monad
App.run(ResultT(IO).err(1));

export function retry<A, E>(
  m: ResultT<Task<unknown>, A, E>,
  times: number,
): ResultT<Task<unknown>, A, E> {
  return mdo(App, function* ($) {
    return yield* $(times > 0 ? App.catchError(m, () => retry(m, times - 1)) : m);
  });
}

const Search = StateT(Seq);
const search = mdo(Search, function* ($) {
  const x = yield* $(Search.lift(range(9)));
  typeOf(yield* $(Search.lift(["a"]))).is<string>();
  yield* $.guard(x % 2);
  yield* $(Search.put(1));
  return x + (yield* $(Search.get<number>()));
});
typeOf(search).is<StateT<number, Seq<unknown>, number>>();
typeOf(Search.run(Search.plus(search, Search.empty()), 0)).is<Seq<[number, number]>>();
// @ts-expect-error the wrong state
Search.run(search, "0");

const Env = ReaderT(Result);
const env = mdo(Env, function* ($) {
  yield* $(Env.ask<Db>());
  yield* $(Env.lift(given<Result<1, "a">>()));
  yield* $(Env.lift(given<Result<2, "b">>()));
  return yield* $(Env.asks((clock: Clock) => clock.now));
});
typeOf(env).is<ReaderT<Db & Clock, Result<unknown, "a" | "b">, number>>();
typeOf(
  Env.run(
    Env.local((db: Db) => ({ ...db, now: 1 }), env),
    given<Db>(),
  ),
).is<Result<number, "a" | "b">>();

const Log = WriterT(Monoid.string, Option);
const log = mdo(Log, function* ($) {
  yield* $.guard(yield* $(Log.lift(Option.some(true))));
  return yield* $(Log.listen(Log.censor((output) => output.trim(), Log.tell("a"))));
});
typeOf(log).is<WriterT<string, Option<unknown>, [void, string]>>();
typeOf(Log.run(log)).is<Option<[[void, string], string]>>();
const Items = WriterT(Monoid.array, Seq);
typeOf(Items.run(Items.tell([1]))).is<Seq<[void, unknown[]]>>();

const Maybe = OptionT(Reader);
const maybe = mdo(Maybe, function* ($) {
  yield* $.guard(yield* $(Maybe.lift(Reader.ask<Db>())));
  return (yield* $(Maybe.lift(Reader.ask<Clock>()))).now;
});
typeOf(maybe).is<OptionT<Reader<Db & Clock, unknown>, number>>();
typeOf(Maybe.run(maybe)).is<Reader<Db & Clock, Option<number>>>();

const Bare = StateT(Identity);
typeOf(
  Bare.run(
    mdo(Bare, function* ($) {
      yield* $(Bare.put(1));
      return yield* $(Bare.lift("a" as string));
    }),
    0,
  ),
).is<[string, number]>();
const Missing = ReaderT(Nullable);
typeOf(Missing.run(Missing.lift(given<string | null>()), 0)).is<string | undefined>();

const Two = StateT(App);
const two = mdo(Two, function* ($) {
  yield* $(Two.modify((n: number) => n + 1));
  yield* $(Two.lift(App.err("two")));
  return yield* $(Two.lift(app));
});
typeOf(Task.run(App.run(Two.run(two, 0)))).is<
  Promise<Result<[number[], number], "two" | "large" | "negative">>
>();

const Three = ReaderT(Two);
const three = mdo(Three, function* ($) {
  yield* $(Three.ask<Db>());
  yield* $(Three.lift(Two.lift(App.err("three"))));
  return yield* $(Three.lift(two));
});
type Errors = "three" | "two" | "large" | "negative";
typeOf(three).is<
  ReaderT<Db, StateT<number, ResultT<Task<unknown>, unknown, Errors>, unknown>, number[]>
>();
typeOf(App.run(Two.run(Three.run(three, given<Db>()), 0))).is<
  Task<Result<[number[], number], Errors>>
>();

// The same layer twice keeps the two apart.
const Outer = StateT(State);
const twice = mdo(Outer, function* ($) {
  yield* $(Outer.put("a"));
  return yield* $(Outer.lift(State.get<number>()));
});
typeOf(State.run(Outer.run(twice, ""), 0)).is<[[number, string], number]>();

const Deep = WriterT(Monoid.sum, ReaderT(OptionT(IO)));
mdo(Deep, function* ($) {
  yield* $.guard(true);
});
mdo(Three, function* ($) {
  // @ts-expect-error nothing in the stack has empty
  yield* $.guard(true);
});

declare function choices<D>(dictionary: D): Extract<keyof D, "empty" | "plus">[];
typeOf(choices(Deep)).is<("empty" | "plus")[]>();
typeOf(choices(Missing)).is<("empty" | "plus")[]>();
typeOf(choices(OptionT(Task))).is<("empty" | "plus")[]>();
typeOf(choices(ResultT(Seq))).is<never[]>();
typeOf(choices(StateT(ResultT(Seq)))).is<never[]>();
typeOf(choices(WriterT(Monoid.sum, Task))).is<never[]>();
typeOf(choices(Env)).is<never[]>();

// @ts-expect-error a transformer is not yet a dictionary
StateT(ResultT);
