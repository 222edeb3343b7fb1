import { type Actions, actionsOf, dictionaryOf, typed } from "./action/actions.js";
import { Machine } from "./action/machine.js";
import { type Inherited, type Lifted, transformer } from "./action/transformer.js";
import type { Bindable, Joined, MonadOf, MonadType, MonadWith, ValueOf } from "./monad.js";

/** A computation that reads an environment `R`, and gives an `A`. */
export interface Reader<R, A> {
  readonly "~Reader": (env: R) => A;
}

/** `Reader`, over the monad of `M`. */
export interface ReaderT<R, M, A> {
  readonly "~ReaderT": (env: R) => [M, A];
}

export interface ReaderType extends MonadType {
  type: Reader<this["env"], this["value"]>;
}

export interface ReaderTType<F extends MonadType> extends MonadType {
  type: ReaderT<this["env"], Lifted<F, this["lifted"]>, this["value"]>;
  source: ReaderT<this["env"], this["lifted"], this["value"]>;
}

export interface ReaderMonad extends MonadWith<ReaderType, "map" | "defer"> {
  ask<R>(): Reader<R, R>;
  asks<R, A>(f: (env: R) => A): Reader<R, A>;
  /** Runs `m` in the environment that `f` makes. */
  local<R, Inner, A>(f: (env: R) => Inner, m: Reader<Inner, A>): Reader<R, A>;
  run<R, A>(m: Reader<R, A>, env: R): A;
}

export interface ReaderTMonad<F extends MonadType> extends MonadWith<
  ReaderTType<F>,
  "map" | "defer"
> {
  ask<R>(): ReaderT<R, never, R>;
  asks<R, A>(f: (env: R) => A): ReaderT<R, never, A>;
  /** Runs `m` in the environment that `f` makes. */
  local<R, Inner, M, A>(f: (env: R) => Inner, m: ReaderT<Inner, M, A>): ReaderT<R, M, A>;
  lift<M extends Bindable<F>>(m: M): ReaderT<unknown, Lifted<F, M>, ValueOf<F, M>>;
  run<R, M, A>(m: ReaderT<R, M, A>, env: R): Joined<F, M, A>;
}

function operations(actions: Actions) {
  const ask = actions.access(({ state }) => state);
  return {
    ask: () => ask,
    asks: (f: (env: unknown) => unknown) => actions.access(({ state }) => f(state)),
    local: (f: (env: unknown) => unknown, m: unknown) =>
      actions.within(f, m, (value, outer, registers) => {
        registers.state = outer;
        return value;
      }),
  };
}

export const Reader = /* @__PURE__ */ ((): ReaderMonad => {
  const actions = actionsOf("Reader");
  return typed<ReaderMonad>({
    ...dictionaryOf(actions),
    ...operations(actions),
    run: (m: unknown, env: unknown) => new Machine(actions.monad, env).advance(m).a,
  });
})();

export function ReaderT<F extends MonadType, M>(
  base: M & MonadOf<F>,
): ReaderTMonad<F> & MonadWith<ReaderTType<F>, Inherited<M>>;
export function ReaderT(base: unknown): unknown {
  const { actions, members, choice, run } = transformer("ReaderT", base);
  return {
    ...members,
    ...choice,
    ...operations(actions),
    run: (m: unknown, env: unknown) => run(m, env, (end) => end.a),
  };
}
