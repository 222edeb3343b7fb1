import type { Failure } from "./action/action.js";
import { type Lifted, transformer } from "./action/transformer.js";
import type { Bindable, Joined, Opaque, ValueOf } from "./inference.js";
import type { AnyMonad, Monad, MonadType, TypeOf } from "./monad.js";
import { Option } from "./option.js";

/** A computation in the monad of `M` that may give nothing. */
export interface OptionT<M, A> extends Opaque<A> {
  readonly "~OptionT": M;
}

interface OptionTType<D extends AnyMonad> extends MonadType {
  type: OptionT<Lifted<D, this["needs"]>, this["value"]>;
  source: OptionT<this["needs"], this["value"]>;
  base: TypeOf<D>;
}

export interface OptionTMonad<D extends AnyMonad> extends Monad<
  OptionTType<D>,
  "map" | "defer" | "empty" | "plus"
> {
  lift<M extends Bindable<TypeOf<D>>>(m: M): OptionT<Lifted<D, M>, ValueOf<TypeOf<D>, M>>;
  run<M extends Bindable<TypeOf<D>>, A>(m: OptionT<M, A>): Joined<TypeOf<D>, M, Option<A>>;
}

export function OptionT<D extends AnyMonad>(base: D): OptionTMonad<D>;
export function OptionT(base: unknown): unknown {
  const { actions, members, run } = transformer("OptionT", base);
  return {
    ...members,
    empty: () => actions.fail({ cause: "fail" }),
    plus: (first: unknown, second: unknown) =>
      actions.recover(first, (failure: Failure) =>
        failure.cause === "fail" ? second : actions.fail(failure),
      ),
    run: (m: unknown) =>
      run(m, undefined, (end) => (end.op === "pure" ? Option.some(end.a) : Option.none)),
  };
}
