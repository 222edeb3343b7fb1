// Less usual programs that version 0.1 accepted, and so every later version does.
import { mdo } from "monadic.macro";
import {
  type Monad,
  type MonadType,
  Monoid,
  OptionT,
  type OptionTMonad,
  ReaderT,
  Result,
  ResultT,
  type ResultTMonad,
  sequence,
  StateT,
  Task,
  type TaskMonad,
  WriterT,
} from "monadic.macro/runtime";

const App = ResultT(Task);
const Env = ReaderT(App);
declare const parsed: Result<number, "nan">;

export function overAnyMonad<F extends MonadType>(M: Monad<F>) {
  const [S, R, E, O] = [StateT(M), ReaderT(M), ResultT(M), OptionT(M)];
  S.flatMap(S.get<number>(), (n) => S.put(n + 1));
  R.local(String, R.ask<string>());
  E.flatMap(E.pure(1), (n) => E.err(n.toFixed()));
  O.plus(O.empty(), O.pure(1));
  WriterT(Monoid.sum, M).tell(1);
  mdo(S, () => {});
}

export interface Service extends ResultTMonad<TaskMonad> {
  name: string;
}
export const service: Service = { ...App, name: "" };
export const maybe: OptionTMonad<TaskMonad> = OptionT({ ...Task });
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- how a parameter for any stack is often typed
export const anyStack: ResultTMonad<any> = App;

typeOf([Task.pure(1)].map(App.lift)).is<ResultT<Task<unknown>, number>[]>();
typeOf([App.pure(1)].map(App.run)).is<Task<Result<number>>[]>();
typeOf(Env.local<Date, string, ResultT<Task<unknown>, unknown>, string>(String, Env.ask())).is<
  ReaderT<Date, ResultT<Task<unknown>, unknown>, string>
>();
const S = StateT(Task);
export const counted: StateT<number, Task<unknown>, number> = S.flatMap(S.put(1), () => S.get());

export function recover<M extends Task<unknown>, A>(m: ResultT<M, A, "e">) {
  App.catchError(m, (error) => App.pure(error.length));
  App.flatMap(m, (value) => App.pure([value]));
}

declare function apply<A, B, C>(f: (a: A, b: B) => C, a: A, b: B): C;
typeOf(apply(Result.mapError, parsed, (error: string) => error.length)).is<
  Result<number, number>
>();
export const rejected: Promise<Result<number, Error>> = Result.fromPromise(Promise.resolve(1));
Result.fromPromise<number, unknown>(Promise.resolve(1), String);

export function every<Ms extends Result<number, "e">[]>(ms: Ms): Result<number[], "e"> {
  return sequence(Result, ms);
}
export const pushed = Result.map(sequence(Result, [parsed, parsed]), (values) => values.push(1));
given<Map<string, () => void>>().forEach(Result.try);
given<Set<() => void>>().forEach(Result.try);

export const Logged: typeof App = { ...App, flatMap: (m, f) => App.flatMap(m, f) };
export const { flatMap, pure } = ReaderT(Task);
export const Mapping: typeof Result = {
  ...Result,
  mapError: (m, f) => (m.ok ? m : Result.err(f(m.error))),
};
given<Map<{ id: number }, Task<void>>>().forEach(Task.run);

export const positive = mdo(Result, function* ($) {
  let values = yield* $(sequence(Result, [parsed, parsed]));
  values = values.filter((value) => value > 0);
  return values;
});
