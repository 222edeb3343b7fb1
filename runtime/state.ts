import { type Actions, actionsOf, dictionaryOf, typed } from "./action/actions.js";
import { Machine } from "./action/machine.js";
import { type Inherited, type Lifted, transformer } from "./action/transformer.js";
import type { Bindable, Joined, Opaque, ValueOf } from "./inference.js";
import type { AnyMonad, Monad, MonadType, TypeOf } from "./monad.js";

/** A computation that reads and writes a state `S`, and gives an `A`. */
export interface State<S, A> extends Opaque<A> {
  readonly "~State": (state: S) => void;
}

/** `State`, over the monad of `M`. */
export interface StateT<S, M, A> extends Opaque<A> {
  readonly "~StateT": (state: S) => M;
}

interface StateType extends MonadType {
  type: State<this["env"], this["value"]>;
}

interface StateTType<D extends AnyMonad> extends MonadType {
  type: StateT<this["env"], Lifted<D, this["needs"]>, this["value"]>;
  source: StateT<this["env"], this["needs"], this["value"]>;
  base: TypeOf<D>;
}

export interface StateMonad extends Monad<StateType, "map" | "defer"> {
  get<S>(): State<S, S>;
  gets<S, A>(f: (state: S) => A): State<S, A>;
  put<S>(state: S): State<S, void>;
  modify<S>(f: (state: S) => S): State<S, void>;
  // `Initial` keeps the first state from narrowing `S`: a run that starts at `null` need not end there.
  run<S, A, Initial extends S = S>(m: State<S, A>, state: Initial): [A, S];
}

export type StateTMonad<D extends AnyMonad> = Monad<
  StateTType<D>,
  "map" | "defer" | Inherited<D>
> & {
  get<S>(): StateT<S, Lifted<D>, S>;
  gets<S, A>(f: (state: S) => A): StateT<S, Lifted<D>, A>;
  put<S>(state: S): StateT<S, Lifted<D>, void>;
  modify<S>(f: (state: S) => S): StateT<S, Lifted<D>, void>;
  lift<M extends Bindable<TypeOf<D>>>(m: M): StateT<unknown, Lifted<D, M>, ValueOf<TypeOf<D>, M>>;
  run<S, M extends Bindable<TypeOf<D>>, A, Initial extends S = S>(
    m: StateT<S, M, A>,
    state: Initial,
  ): Joined<TypeOf<D>, M, [A, S]>;
};

function operations({ access }: Actions) {
  const get = access(({ state }) => state);
  return {
    get: () => get,
    gets: (f: (state: unknown) => unknown) => access(({ state }) => f(state)),
    put: (state: unknown) => access((registers) => void (registers.state = state)),
    modify: (f: (state: unknown) => unknown) =>
      access((registers) => void (registers.state = f(registers.state))),
  };
}

export const State = /* @__PURE__ */ ((): StateMonad => {
  const actions = actionsOf("State");
  return typed<StateMonad>({
    ...dictionaryOf(actions),
    ...operations(actions),
    run(m: unknown, state: unknown) {
      const machine = new Machine(actions.monad, state);
      return [machine.advance(m).a, machine.state];
    },
  });
})();

export function StateT<D extends AnyMonad>(base: D): StateTMonad<D>;
export function StateT(base: unknown): unknown {
  const { actions, members, choice, run } = transformer("StateT", base);
  return {
    ...members,
    ...choice,
    ...operations(actions),
    run: (m: unknown, state: unknown) => run(m, state, (end, last) => [end.a, last]),
  };
}
