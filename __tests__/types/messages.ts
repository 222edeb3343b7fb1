/* eslint-disable monadic/blocks -- Some blocks here are wrong on purpose. */
// Read by the language service. `// name: Type` is the hover of the constant `name`, and
// `// error: text` is part of the error that the next line must have.
import { mdo, monadic } from "monadic.macro";
import {
  forM,
  IO,
  Monoid,
  Nullable,
  Option,
  Reader,
  ReaderT,
  Result,
  ResultT,
  State,
  StateT,
  Task,
  Writer,
} from "monadic.macro/runtime";

interface A {
  a: 1;
}
interface B {
  b: 2;
}
declare const first: Result<number, A>;
declare const second: Result<string, B>;

export const result = mdo(Result, function* ($) {
  const bound = yield* $(first);
  // bound: number
  return (yield* $(second)) + bound;
});
// result: Result<string, A | B>

export const promised = mdo(Result, async function* ($) {
  return yield* $(Promise.resolve(first));
});
// promised: Promise<Result<number, A>>

export const option = mdo(Option, function* ($) {
  return yield* $(Option.some(1));
});
// option: Option<number>

export const nullable = mdo(Nullable, function* ($) {
  return yield* $(/a/.exec("a")?.index);
});
// nullable: number | undefined

export const items = monadic(function* ($) {
  return yield* $("ab");
});
// items: Seq<string>

export const reader = mdo(Reader, function* ($) {
  yield* $(Reader.ask<A>());
  yield* $(Reader.ask<B>());
});
// reader: Reader<A & B, void>

export const collected = forM(Result, [1], () => first);
// collected: Result<number[], A>

export const Log = Writer(Monoid.string);
// Log: WriterMonad<string>

export const App = StateT(ResultT(Task));
// App: StateTMonad<ResultTMonad<TaskMonad>>

export const app = mdo(App, function* ($) {
  yield* $(App.lift(ResultT(Task).err("e")));
  return yield* $(App.get<number>());
});
// app: StateT<number, ResultT<Task<unknown>, unknown, "e">, number>

export function generic<T, E>(m: Result<T, E>) {
  const wrapped = mdo(Result, function* ($) {
    return [yield* $(m)];
  });
  // wrapped: Result<T[], E>
  return wrapped;
}

mdo(Result, function* ($) {
  // error: 'Option<number>' is not assignable to parameter of type 'Result<unknown, unknown> | PromiseLike<Result<unknown, unknown>>'
  yield* $(option);
  // error: Property 'guard' does not exist on type 'Binder<ResultMonad>'
  yield* $.guard(true);
  // error: Type 'NeedsAsyncBlock<Result<number, A>, number>'
  yield* $(promised);
});

mdo(State, function* ($) {
  // error: 'Reader<A & B, void>' is not assignable to parameter of type 'State<never, unknown>'
  yield* $(reader);
});

// error: 'string' is not assignable to parameter of type 'number'
State.run(State.get<number>(), "0");

// error: Type 'Result<string, A | B>' is not assignable to type 'Result<string, A>'
export const narrower: Result<string, A> = result;

// error: This monad has no async blocks
mdo(IO, async function* ($) {
  yield* $(IO.pure(1));
});

// error: This monad has no async blocks
mdo(IO, { n: 1 }, async function* ($) {
  yield* $(IO.pure(this.n));
});

// error: write yield* $(m), with the *
mdo(Result, async function* ($) {
  yield $(first);
});

// error: write yield* $(m), with the *
monadic(function* ($) {
  yield $([1]);
});

// error: write function* ($)
mdo(Result, ($) => $(first));

// error: This monad has no async blocks
mdo(State, async function* ($) {
  yield* $(State.put(1));
});

export const Service = ReaderT(ResultT(Task));
// Service: ReaderTMonad<ResultTMonad<TaskMonad>>

export const served = mdo(Service, function* ($) {
  const loaded = yield* $(Service.all({ n: first, text: Task.pure("a") }));
  // loaded: { n: number; text: string; }
  yield* $(Service.ask<B>());
  return loaded.n;
});
// served: ReaderT<B, ResultT<Task<unknown>, unknown, A>, number>

export const form = Result.validate({ first, second });
// form: Result<{ first: number; second: string; }, { first?: A | undefined; second?: B | undefined; }>

mdo(Service, function* ($) {
  // error: 'Option<number>' is not assignable to parameter of type '
  yield* $(option);
});

mdo(Service, async function* ($) {
  // error: Write const x = await …
  yield* $(Promise.resolve(1));
});
