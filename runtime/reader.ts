import { withRegister } from "./action/cleanup.js";
import { dictionaryOf, type Operations, typed } from "./action/dictionary.js";
import { Layer } from "./action/layer.js";
import { Machine } from "./action/machine.js";
import { transformer } from "./action/transformer.js";
import type { Joined, Opaque, Own } from "./types/inference.js";
import type { Lifted } from "./types/layers.js";
import type { AnyMonad, Monad, MonadType, TypeOf } from "./types/monad.js";
import type { Asking } from "./types/operations.js";
import type { Choices, Inherited, Lifting } from "./types/stacks.js";

/** A computation that reads an environment `R`, and gives an `A`. */
export interface Reader<R, A> extends Opaque<A> {
  readonly "~Reader": (env: R) => void;
}

/** `Reader`, over the monad of `M`. */
export interface ReaderT<R, M, A> extends Opaque<A> {
  readonly "~ReaderT": (env: R) => M;
}

interface ReaderType extends MonadType {
  layer: "Reader";
  type: Reader<this["env"], this["value"]>;
}

interface ReaderTType<D extends AnyMonad> extends MonadType {
  layer: "Reader";
  type: ReaderT<this["env"], Lifted<D, this["needs"]>, this["value"]>;
  source: ReaderT<this["env"], this["needs"], this["value"]>;
  base: TypeOf<D>;
}

export interface ReaderMonad extends Monad<ReaderType, "map" | "defer">, Asking<ReaderType> {
  /** Runs `m` in the environment that `f` makes. */
  local<R, Inner, A>(f: (env: R) => Inner, m: Reader<Inner, A>): Reader<R, A>;
  run<R, A>(m: Reader<R, A>, env: R): A;
}

export type ReaderTMonad<D extends AnyMonad> = Lifting<ReaderTType<D>> &
  Monad<ReaderTType<D>, "map" | "defer" | Choices<D>> &
  Asking<ReaderTType<D>> &
  Inherited<ReaderTType<D>> & {
    /** Runs `m` in the environment that `f` makes. */
    local<R, Inner, M, A>(f: (env: R) => Inner, m: ReaderT<Inner, M, A>): ReaderT<R, M, A>;
    run<R, M extends Own<TypeOf<D>>, A>(m: ReaderT<R, M, A>, env: R): Joined<TypeOf<D>, M, A>;
  };

type Transform = (env: unknown) => unknown;

function operations(depth: number): Operations {
  return {
    ask(top) {
      const ask = top.access((registers) => registers[depth]);
      return () => ask;
    },
    asks: (top) => (f: Transform) => top.access((registers) => f(registers[depth])),
    local: (top) => (f: Transform, m: unknown) =>
      top.enter(withRegister(top, depth, f, m, (value, failure) => top.outcome(value, failure))),
  };
}

export const Reader = /* @__PURE__ */ ((): ReaderMonad => {
  const layer = new Layer("Reader");
  return typed(dictionaryOf(layer, operations(0)), (m: unknown, env: unknown) =>
    new Machine([env]).finish(layer.expect(m)),
  );
})();

export function ReaderT<D extends AnyMonad>(base: D): ReaderTMonad<D>;
export function ReaderT(base: unknown): unknown {
  return transformer(base, {
    name: "ReaderT",
    takesInput: true,
    operations,
    finish: (value) => value,
  });
}
