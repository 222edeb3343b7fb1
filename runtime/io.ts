import { actionsOf, dictionaryOf, typed } from "./action/actions.js";
import { bracketOf } from "./action/bracket.js";
import { Machine } from "./action/machine.js";
import type { Opaque } from "./inference.js";
import type { Monad, MonadType } from "./monad.js";

/** Synchronous side effects that give an `A`. Nothing happens until `IO.run`. */
export interface IO<A> extends Opaque<A> {
  readonly "~IO": true;
}

interface IOType extends MonadType {
  type: IO<this["value"]>;
}

export interface IOMonad extends Monad<IOType, "map" | "defer"> {
  from<A>(thunk: () => A): IO<A>;
  /** Acquires a resource and uses it, then releases it however `use` ends. */
  bracket<R, A>(
    acquire: IO<R> | (() => IO<R> | R),
    release: (resource: R) => unknown,
    use: (resource: R) => IO<A>,
  ): IO<A>;
  run<A>(m: IO<A>): A;
}

export const IO = /* @__PURE__ */ ((): IOMonad => {
  const actions = actionsOf("IO");
  const from = (thunk: () => unknown) => actions.access(() => thunk());
  return typed<IOMonad>({
    ...dictionaryOf(actions),
    from,
    bracket: bracketOf(actions, from),
    run: (m: unknown) => new Machine(actions.monad, undefined).advance(m).a,
  });
})();
