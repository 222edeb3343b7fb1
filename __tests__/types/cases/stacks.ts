// A stack binds the values of its layers, and has their operations.
import { mdo } from "monadic.macro";
import {
  AsyncSeq,
  forM,
  Identity,
  IO,
  Monoid,
  Nullable,
  Option,
  OptionT,
  Reader,
  ReaderT,
  Result,
  ResultT,
  Seq,
  State,
  StateT,
  Task,
  Writer,
  WriterT,
} from "monadic.macro/runtime";

interface Db {
  query(): string[];
}
interface Clock {
  now: number;
}
declare const flag: boolean;
declare const parsed: Result<number, "nan">;

const Base = ResultT(Task);
const App = ReaderT(Base);
type Base<A, E = never> = ResultT<Task<unknown>, A, E>;
type App<A, E = never, R = unknown> = ReaderT<R, Base<unknown, E>, A>;

const app = mdo(App, function* ($) {
  typeOf(yield* $(App.ask<Db>())).is<Db>();
  typeOf(yield* $(Task.pure("a"))).is<string>();
  typeOf(yield* $(parsed)).is<number>();
  typeOf(yield* $(given<Base<Date, "gone">>())).is<Date>();
  typeOf(yield* $(flag ? Task.pure(1) : Result.ok("a"))).is<number | string>();
  if (flag) yield* $(App.err({ kind: "large" }));
  return yield* $(App.asks((clock: Clock) => clock.now));
});
type Errors = "nan" | "gone" | { kind: "large" };
typeOf(app).is<App<number, Errors, Db & Clock>>();
typeOf(Task.run(Base.run(App.run(app, given<Db & Clock>())))).is<Promise<Result<number, Errors>>>();

mdo(App, function* ($) {
  // @ts-expect-error not in the stack
  yield* $(IO.pure(1));
  // @ts-expect-error no layer takes it
  yield* $(Option.some(1));
  // @ts-expect-error ReaderT is in the stack, and Reader is not
  yield* $(Reader.ask<Db>());
  // @ts-expect-error another stack
  yield* $(ReaderT(Task).ask<Db>());
  // @ts-expect-error a promise is not a Task
  yield* $(Promise.resolve(parsed));
});
// @ts-expect-error run takes only the layer's own values
App.run(Task.pure(1), 0);
// @ts-expect-error another stack
App.run(ReaderT(Task).pure(1), 0);
mdo(StateT(Identity), function* ($) {
  // @ts-expect-error a bare value needs lift
  yield* $(1);
});
mdo(StateT(Nullable), function* ($) {
  // @ts-expect-error a bare value needs lift
  yield* $(null);
});

typeOf(App.lift(Task.pure(1))).is<App<number>>();
typeOf(App.flatMap(App.ask<Db>(), (db) => App.from(db.query))).is<App<string[], never, Db>>();
typeOf(forM(App, [1], () => parsed)).is<App<number[], "nan">>();

// The outermost layer that fits takes a value.
const Twice = ResultT(Base);
const twice = mdo(Twice, function* ($) {
  yield* $(parsed);
  yield* $(Base.err("inner"));
  return yield* $(Twice.err("outer"));
});
typeOf(twice).is<ResultT<Base<unknown, "inner">, never, "nan" | "outer">>();
const Inner = StateT(Identity);
const States = StateT(Inner);
const states = mdo(States, function* ($) {
  yield* $(States.put("a"));
  yield* $(Inner.put(1));
});
typeOf(Inner.run(States.run(states, ""), 0)).is<[[void, string], number]>();
const Maybe = OptionT(ResultT(Seq));
const maybe = mdo(Maybe, function* ($) {
  return [yield* $(Option.some(1)), yield* $(parsed), yield* $([1])];
});
typeOf(maybe).is<OptionT<ResultT<Seq<unknown>, unknown, "nan">, number[]>>();

// Result's operations.
const caught = App.catchError(app, (error) =>
  error === "gone" ? Task.pure("a") : App.err([error]),
);
typeOf(caught).is<App<number | string, ("nan" | { kind: "large" })[], Db & Clock>>();
typeOf(Base.catchError(Base.err(1), () => parsed)).is<Base<number, "nan">>();
typeOf(Base.catchError(parsed, (error) => Task.pure([error]))).is<Base<number | "nan"[]>>();
typeOf(App.fromResult(() => parsed)).is<App<number, "nan">>();
typeOf(Base.fromResult(async () => (flag ? parsed : Result.err({ kind: "a" })))).is<
  Base<number, "nan" | { kind: "a" }>
>();
// @ts-expect-error only Task can wait
ResultT(IO).fromResult(async () => parsed);
const Stock = StateT(Result);
typeOf(Stock.catchError(Stock.err("a"), (error) => Stock.put([error]))).is<
  StateT<"a"[], Result<unknown>, void>
>();

// Reader's, State's and Writer's.
const Env = ReaderT(StateT(Writer(Monoid.string)));
const Deep = ResultT(Env);
type Deep<A, E, R, S> = ResultT<
  ReaderT<R, StateT<S, Writer<string, unknown>, unknown>, unknown>,
  A,
  E
>;
const deep = mdo(Deep, function* ($) {
  yield* $(Deep.tell("a"));
  yield* $(Deep.modify((n: number) => n + 1));
  yield* $(Deep.put(yield* $(Deep.get<number>())));
  yield* $(parsed);
  yield* $(Deep.ask<Db>());
  return yield* $(Deep.asks((clock: Clock) => clock.now));
});
typeOf(deep).is<Deep<number, "nan", Db & Clock, number>>();
typeOf(Deep.local((db: Db) => ({ ...db, now: 1 }), deep)).is<Deep<number, "nan", Db, number>>();
// @ts-expect-error no clock
Deep.local((db: Db) => db, deep);
// @ts-expect-error another output
Deep.tell(1);
typeOf(OptionT(State).gets((n: number) => [n])).is<OptionT<State<number, unknown>, number[]>>();
// @ts-expect-error the outer name wins
WriterT(Monoid.sum, Writer(Monoid.string)).tell("a");

// Those of the monad at the bottom.
typeOf(App.from(async () => 1)).is<App<number>>();
typeOf(StateT(IO).from(async () => 1)).is<StateT<unknown, IO<unknown>, Promise<number>>>();
typeOf(StateT(Seq).from("ab")).is<StateT<unknown, Seq<unknown>, string>>();
typeOf(StateT(Seq).bracket(Date.now, (n) => n.toFixed())).is<
  StateT<unknown, Seq<unknown>, number>
>();
typeOf(OptionT(AsyncSeq).from([Promise.resolve(1)])).is<OptionT<AsyncSeq<unknown>, number>>();
typeOf(App.timeout(app, 1)).is<typeof app>();
typeOf(App.all({ app, text: Task.pure("a") })).is<
  App<{ app: number; text: string }, Errors, Db & Clock>
>();
typeOf(App.race([parsed, App.sleep(1)])).is<App<number | void, "nan">>();
typeOf(
  App.bracket(
    async () => given<Result<Db, "busy">>(),
    (db) => (db.query() ? App.ask<Clock>() : App.err("stuck")),
    (db) => Task.from(db.query),
  ),
).is<App<string[], "busy" | "stuck", Clock>>();
typeOf(
  App.bracket(
    async () => given<Db>(),
    (db) => JSON.parse(db.query()[0]),
    (db) =>
      mdo(App, function* ($) {
        return db.query()[yield* $(parsed)];
      }),
  ),
).is<App<string, "nan">>();
typeOf(App.bracket(App.ask<Db>(), String, App.pure)).is<App<Db, never, Db>>();

type Common = "~type" | "pure" | "flatMap" | "map" | "defer" | "lift" | "run";
declare function operations<D>(dictionary: D): Exclude<keyof D, Common>[];
type OfResult = "err" | "catchError" | "fromResult" | "mapError";
type OfTask = "from" | "bracket" | "sleep" | "abortable" | "signal" | "retry" | "timeout";
typeOf(operations(App)).is<
  ("ask" | "asks" | "local" | OfResult | OfTask | "all" | "race" | "within")[]
>();
typeOf(operations(ResultT(StateT(Task)))).is<
  (OfResult | "get" | "gets" | "put" | "modify" | OfTask)[]
>();
typeOf(operations(ResultT(WriterT(Monoid.sum, IO)))).is<
  (OfResult | "tell" | "from" | "bracket")[]
>();
typeOf(operations(ResultT(Option))).is<OfResult[]>();

export function generic<A, E, R>(m: App<A, E, R>, plain: Result<A, E>, task: Task<A>) {
  typeOf(
    mdo(App, function* ($) {
      return [yield* $(m), yield* $(plain), yield* $(task)];
    }),
  ).is<App<A[], E, R>>();
  typeOf(App.catchError(m, (error) => App.pure([error]))).is<App<A | E[], never, R>>();
  typeOf(App.all([m, task])).is<App<[A, A], E, R>>();
  typeOf(App.timeout(m, 1)).is<App<A, E, R>>();
  typeOf(App.fromResult(async () => plain)).is<App<A, E>>();
  typeOf(App.bracket(task, String, () => m)).is<App<A, E, R>>();
  typeOf(App.bracket(task, String, App.pure)).is<App<A>>();
}

export function over<M extends Task<unknown>, A>(m: ResultT<M, A, "e">) {
  mdo(Base, function* ($) {
    typeOf(yield* $(m)).is<A>();
  });
}

// A declaration file can spell each of these out.
export const { ask, asks, local, from, sleep, abortable } = App;
export const { get, put, tell } = Deep;
export const exported = [app, twice, deep, App.all({ app })] as const;
