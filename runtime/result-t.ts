import { Op } from "./action/action.js";
import { type Lifted, transformer } from "./action/transformer.js";
import type { Bindable, Joined, MonadOf, MonadType, MonadWith, ValueOf } from "./monad.js";
import { type Narrow, Result } from "./result.js";

/** A computation in the monad of `M` that may fail with an `E`. */
export interface ResultT<M, A, E = never> {
  readonly "~ResultT": () => [M, A, E];
}

export interface ResultTType<F extends MonadType> extends MonadType {
  type: ResultT<Lifted<F, this["lifted"]>, this["value"], this["error"]>;
  source: ResultT<this["lifted"], this["value"], this["error"]>;
}

export interface ResultTMonad<F extends MonadType> extends MonadWith<
  ResultTType<F>,
  "map" | "defer"
> {
  err<E extends Narrow>(error: E): ResultT<never, never, E>;
  err<E>(error: E): ResultT<never, never, E>;
  /** Recovers from an `err` in `m`. Exceptions pass through. */
  catchError<M, A, E, Next extends ResultT<unknown, unknown, unknown>>(
    m: ResultT<M, A, E>,
    f: (error: E) => Next,
  ): Joined<ResultTType<F>, ResultT<M, A> | Next, A | ValueOf<ResultTType<F>, Next>>;
  lift<M extends Bindable<F>>(m: M): ResultT<Lifted<F, M>, ValueOf<F, M>>;
  run<M, A, E>(m: ResultT<M, A, E>): Joined<F, M, Result<A, E>>;
}

export function ResultT<F extends MonadType>(base: MonadOf<F>): ResultTMonad<F>;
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
      run(m, undefined, (end) => (end.op === Op.Pure ? Result.ok(end.a) : Result.err(end.a.error))),
  };
}
