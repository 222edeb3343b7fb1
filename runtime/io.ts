import { bracket } from "./action/bracket.js";
import { dictionaryOf, typed } from "./action/dictionary.js";
import { giveAsItIs } from "./action/from.js";
import { Layer } from "./action/layer.js";
import { Machine } from "./action/machine.js";
import { checkCallback } from "./core/checks.js";
import type { Opaque } from "./types/inference.js";
import type { Monad, MonadType } from "./types/monad.js";
import type { Performing } from "./types/operations.js";

/** Synchronous side effects that give an `A`. Nothing happens until `IO.run`. */
export interface IO<A> extends Opaque<A> {
  readonly "~IO": true;
}

interface IOType extends MonadType {
  layer: "IO";
  type: IO<this["value"]>;
}

export interface IOMonad extends Monad<IOType, "map" | "defer">, Performing<IOType> {
  /** Acquires a resource and uses it, then releases it however `use` ends. */
  bracket<R, A>(
    acquire: IO<R> | (() => IO<R> | R),
    release: (resource: R) => unknown,
    use: (resource: R) => IO<A>,
  ): IO<A>;
  run<A>(m: IO<A>): A;
}

export const IO = /* @__PURE__ */ ((): IOMonad => {
  const layer = new Layer("IO");
  const from = (top: Layer) => (thunk: () => unknown) => {
    checkCallback(thunk, "IO.from");
    return top.perform(thunk, (value) => giveAsItIs(top, value));
  };
  return typed(dictionaryOf(layer, { from, bracket }), (m: unknown) =>
    new Machine([]).finish(layer.expect(m)),
  );
})();
