import { dictionaryOf, type Operations, typed } from "./action/dictionary.js";
import { Layer } from "./action/layer.js";
import { Machine } from "./action/machine.js";
import { transformer } from "./action/transformer.js";
import type { Joined, Opaque, Own } from "./types/inference.js";
import type { Lifted } from "./types/layers.js";
import type { AnyMonad, Monad, MonadType, TypeOf } from "./types/monad.js";
import type { Stateful } from "./types/operations.js";
import type { Choices, Inherited, Lifting } from "./types/stacks.js";

/** A computation that reads and writes a state `S`, and gives an `A`. */
export interface State<S, A> extends Opaque<A> {
  readonly "~State": (state: S) => void;
}

/** `State`, over the monad of `M`. */
export interface StateT<S, M, A> extends Opaque<A> {
  readonly "~StateT": (state: S) => M;
}

interface StateType extends MonadType {
  layer: "State";
  type: State<this["env"], this["value"]>;
}

interface StateTType<D extends AnyMonad> extends MonadType {
  layer: "State";
  type: StateT<this["env"], Lifted<D, this["needs"]>, this["value"]>;
  source: StateT<this["env"], this["needs"], this["value"]>;
  base: TypeOf<D>;
}

export interface StateMonad extends Monad<StateType, "map" | "defer">, Stateful<StateType> {
  // `Initial` keeps the first state from narrowing `S`: a run that starts at `null` need not end there.
  run<S, A, Initial extends S = S>(m: State<S, A>, state: Initial): [A, S];
}

export type StateTMonad<D extends AnyMonad> = Lifting<StateTType<D>> &
  Monad<StateTType<D>, "map" | "defer" | Choices<D>> &
  Stateful<StateTType<D>> &
  Inherited<StateTType<D>> & {
    run<S, M extends Own<TypeOf<D>>, A, Initial extends S = S>(
      m: StateT<S, M, A>,
      state: Initial,
    ): Joined<TypeOf<D>, M, [A, S]>;
  };

type Transform = (state: unknown) => unknown;

function operations(depth: number): Operations {
  return {
    get(top) {
      const get = top.access((registers) => registers[depth]);
      return () => get;
    },
    gets: (top) => (f: Transform) => top.access((registers) => f(registers[depth])),
    put: (top) => (state: unknown) => top.access((registers) => void (registers[depth] = state)),
    modify: (top) => (f: Transform) =>
      top.access((registers) => void (registers[depth] = f(registers[depth]))),
  };
}

export const State = /* @__PURE__ */ ((): StateMonad => {
  const layer = new Layer("State");
  return typed(dictionaryOf(layer, operations(0)), (m: unknown, state: unknown) => {
    const registers = [state];
    return [new Machine(registers).finish(layer.expect(m)), registers[0]];
  });
})();

export function StateT<D extends AnyMonad>(base: D): StateTMonad<D>;
export function StateT(base: unknown): unknown {
  return transformer(base, {
    name: "StateT",
    takesInput: true,
    operations,
    // Tasks side by side would each have a state of their own.
    withholds: ["all", "race", "within"],
    finish: (value, state) => [value, state],
  });
}
