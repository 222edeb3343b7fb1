import type { Layer } from "./action/layer.js";
import { orElse } from "./action/recovery.js";
import { transformer } from "./action/transformer.js";
import { isOption } from "./core/tagged.js";
import type { Joined, Opaque, Own } from "./types/inference.js";
import type { Lifted } from "./types/layers.js";
import type { AnyMonad, Monad, MonadType, TypeOf } from "./types/monad.js";
import type { Inherited, Lifting } from "./types/stacks.js";
import { none, type Option } from "./option.js";

/** A computation in the monad of `M` that may give nothing. */
export interface OptionT<M, A> extends Opaque<A> {
  readonly "~OptionT": M;
}

interface OptionTType<D extends AnyMonad> extends MonadType {
  layer: "Option";
  type: OptionT<Lifted<D, this["needs"]>, this["value"]>;
  source: OptionT<this["needs"], this["value"]>;
  base: TypeOf<D>;
}

export type OptionTMonad<D extends AnyMonad> = Lifting<OptionTType<D>> &
  Monad<OptionTType<D>, "map" | "defer" | "empty" | "plus"> &
  Inherited<OptionTType<D>> & {
    run<M extends Own<TypeOf<D>>, A>(m: OptionT<M, A>): Joined<TypeOf<D>, M, Option<A>>;
  };

export function OptionT<D extends AnyMonad>(base: D): OptionTMonad<D>;
export function OptionT(base: unknown): unknown {
  const stop = (top: Layer, depth: number) => top.fail({ cause: depth, value: none });
  return transformer(base, {
    name: "OptionT",
    operations: (depth) => ({ empty: (top) => () => stop(top, depth), plus: orElse(depth) }),
    fromData(layer, m) {
      if (!isOption(m)) return undefined;
      // The cast is safe: `isOption` has seen the shape.
      const option = m as Option<unknown>;
      return option.some ? layer.pure(option.value) : stop(layer, layer.depth);
    },
    finish: (value) => ({ some: true, value }),
  });
}
