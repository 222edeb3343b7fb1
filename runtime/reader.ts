import { type Actions, actionsOf, dictionaryOf, typed } from "./action/actions.js";
import { Machine } from "./action/machine.js";
import { type Inherited, type Lifted, transformer } from "./action/transformer.js";
import type { Bindable, Joined, Opaque, ValueOf } from "./inference.js";
import type { AnyMonad, Monad, MonadType, TypeOf } from "./monad.js";

/** A computation that reads an environment `R`, and gives an `A`. */
export interface Reader<R, A> extends Opaque<A> {
  readonly "~Reader": (env: R) => void;
}

/** `Reader`, over the monad of `M`. */
export interface ReaderT<R, M, A> extends Opaque<A> {
  readonly "~ReaderT": (env: R) => M;
}

interface ReaderType extends MonadType {
  type: Reader<this["env"], this["value"]>;
}

interface ReaderTType<D extends AnyMonad> extends MonadType {
  type: ReaderT<this["env"], Lifted<D, this["needs"]>, this["value"]>;
  source: ReaderT<this["env"], this["needs"], this["value"]>;
  base: TypeOf<D>;
}

export interface ReaderMonad extends Monad<ReaderType, "map" | "defer"> {
  ask<R>(): Reader<R, R>;
  asks<R, A>(f: (env: R) => A): Reader<R, A>;
  /** Runs `m` in the environment that `f` makes. */
  local<R, Inner, A>(f: (env: R) => Inner, m: Reader<Inner, A>): Reader<R, A>;
  run<R, A>(m: Reader<R, A>, env: R): A;
}

export type ReaderTMonad<D extends AnyMonad> = Monad<
  ReaderTType<D>,
  "map" | "defer" | Inherited<D>
> & {
  ask<R>(): ReaderT<R, Lifted<D>, R>;
  asks<R, A>(f: (env: R) => A): ReaderT<R, Lifted<D>, A>;
  /** Runs `m` in the environment that `f` makes. */
  local<R, Inner, M, A>(f: (env: R) => Inner, m: ReaderT<Inner, M, A>): ReaderT<R, M, A>;
  lift<M extends Bindable<TypeOf<D>>>(m: M): ReaderT<unknown, Lifted<D, M>, ValueOf<TypeOf<D>, M>>;
  run<R, M extends Bindable<TypeOf<D>>, A>(m: ReaderT<R, M, A>, env: R): Joined<TypeOf<D>, M, A>;
};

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

export function ReaderT<D extends AnyMonad>(base: D): ReaderTMonad<D>;
export function ReaderT(base: unknown): unknown {
  const { actions, members, choice, run } = transformer("ReaderT", base);
  return {
    ...members,
    ...choice,
    ...operations(actions),
    run: (m: unknown, env: unknown) => run(m, env, (end) => end.a),
  };
}
