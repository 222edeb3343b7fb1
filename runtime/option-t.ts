import { type Failure, Op } from "./action/action.js";
import { type Lifted, transformer } from "./action/transformer.js";
import type { Bindable, Joined, MonadOf, MonadType, MonadWith, ValueOf } from "./monad.js";
import { Option } from "./option.js";

/** A computation in the monad of `M` that may give nothing. */
export interface OptionT<M, A> {
  readonly "~OptionT": () => [M, A];
}

export interface OptionTType<F extends MonadType> extends MonadType {
  type: OptionT<Lifted<F, this["lifted"]>, this["value"]>;
  source: OptionT<this["lifted"], this["value"]>;
}

export interface OptionTMonad<F extends MonadType> extends MonadWith<
  OptionTType<F>,
  "map" | "defer" | "empty" | "plus"
> {
  lift<M extends Bindable<F>>(m: M): OptionT<Lifted<F, M>, ValueOf<F, M>>;
  run<M, A>(m: OptionT<M, A>): Joined<F, M, Option<A>>;
}

export function OptionT<F extends MonadType>(base: MonadOf<F>): OptionTMonad<F>;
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
      run(m, undefined, (end) => (end.op === Op.Pure ? Option.some(end.a) : Option.none)),
  };
}
