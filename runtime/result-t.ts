import { type Lifted, transformer } from "./action/transformer.js";
import type { Bindable, Joined, Opaque, ValueOf } from "./inference.js";
import type { AnyMonad, Monad, MonadType, TypeOf } from "./monad.js";
import { type Narrow, Result } from "./result.js";

/** A computation in the monad of `M` that may fail with an `E`. */
export interface ResultT<M, A, E = never> extends Opaque<A> {
  readonly "~ResultT": [M, E];
}

interface ResultTType<D extends AnyMonad> extends MonadType {
  type: ResultT<Lifted<D, this["needs"]>, this["value"], this["error"]>;
  source: ResultT<this["needs"], this["value"], this["error"]>;
  base: TypeOf<D>;
}

export interface ResultTMonad<D extends AnyMonad> extends Monad<ResultTType<D>, "map" | "defer"> {
  err<E extends Narrow>(error: E & Narrow): ResultT<Lifted<D>, never, E>;
  err<E>(error: E): ResultT<Lifted<D>, never, E>;
  /** Recovers from an `err` in `m`. Exceptions pass through. */
  catchError<M extends Bindable<TypeOf<D>>, A, E, Next extends Bindable<ResultTType<D>>>(
    m: ResultT<M, A, E>,
    f: (error: E) => Next,
  ): Joined<ResultTType<D>, ResultT<M, A> | Next, A | ValueOf<ResultTType<D>, Next>>;
  lift<M extends Bindable<TypeOf<D>>>(m: M): ResultT<Lifted<D, M>, ValueOf<TypeOf<D>, M>>;
  run<M extends Bindable<TypeOf<D>>, A, E>(m: ResultT<M, A, E>): Joined<TypeOf<D>, M, Result<A, E>>;
}

export function ResultT<D extends AnyMonad>(base: D): ResultTMonad<D>;
export function ResultT(base: unknown): unknown {
  const { actions, members, run } = transformer("ResultT", base);
  return {
    ...members,
    err: (error: unknown) => actions.fail({ cause: "fail", error }),
    catchError: (m: unknown, f: (error: unknown) => unknown) =>
      actions.recover(m, (failure) =>
        failure.cause === "fail" ? f(failure.error) : actions.fail(failure),
      ),
    run: (m: unknown) =>
      run(m, undefined, (end) => (end.op === "pure" ? Result.ok(end.a) : Result.err(end.a.error))),
  };
}
