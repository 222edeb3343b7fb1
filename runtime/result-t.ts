import { resultAsAction, resultOperations } from "./action/recovery.js";
import { transformer } from "./action/transformer.js";
import type { Bindable, Joined, Opaque, Own, ValueOf } from "./types/inference.js";
import type { Lifted } from "./types/layers.js";
import type { AnyMonad, Monad, MonadType, TypeOf } from "./types/monad.js";
import type { Failing } from "./types/operations.js";
import type { Inherited, Lifting } from "./types/stacks.js";
import type { Result } from "./result.js";

/** A computation in the monad of `M` that may fail with an `E`. */
export interface ResultT<M, A, E = never> extends Opaque<A> {
  readonly "~ResultT": [M, E];
}

interface ResultTType<D extends AnyMonad> extends MonadType {
  layer: "Result";
  type: ResultT<Lifted<D, this["needs"]>, this["value"], this["error"]>;
  source: ResultT<this["needs"], this["value"], this["error"]>;
  base: TypeOf<D>;
}

export type ResultTMonad<D extends AnyMonad> = Lifting<ResultTType<D>> &
  Monad<ResultTType<D>, "map" | "defer"> &
  Inherited<ResultTType<D>> & {
    // Ahead of the signature that takes any layer's value, so that `m` may infer from its own pattern.
    /** Recovers from an `err` in `m`. Exceptions pass through. */
    catchError<M extends Own<TypeOf<D>>, A, E, Next extends Bindable<ResultTType<D>>>(
      m: ResultT<M, A, E>,
      f: (error: E) => Next,
    ): Joined<ResultTType<D>, ResultT<M, A> | Next, A | ValueOf<ResultTType<D>, Next>>;
    run<M extends Own<TypeOf<D>>, A, E>(m: ResultT<M, A, E>): Joined<TypeOf<D>, M, Result<A, E>>;
  } & Failing<ResultTType<D>>;

export function ResultT<D extends AnyMonad>(base: D): ResultTMonad<D>;
export function ResultT(base: unknown): unknown {
  return transformer(base, {
    name: "ResultT",
    operations: resultOperations,
    withholds: ["empty", "plus"],
    fromData: (layer, m) => resultAsAction(layer, layer.depth, m),
    finish: (value) => ({ ok: true, value }),
  });
}
