import { type Actions, actionsOf, dictionaryOf, typed } from "./action/actions.js";
import { Machine } from "./action/machine.js";
import { type Inherited, type Lifted, transformer } from "./action/transformer.js";
import type { Bindable, Joined, MonadOf, MonadType, MonadWith, ValueOf } from "./monad.js";

/** A computation that reads and writes a state `S`, and gives an `A`. */
export interface State<S, A> {
  readonly "~State": (state: S) => A;
}

/** `State`, over the monad of `M`. */
export interface StateT<S, M, A> {
  readonly "~StateT": (state: S) => [M, A];
}

export interface StateType extends MonadType {
  type: State<this["env"], this["value"]>;
}

export interface StateTType<F extends MonadType> extends MonadType {
  type: StateT<this["env"], Lifted<F, this["lifted"]>, this["value"]>;
  source: StateT<this["env"], this["lifted"], this["value"]>;
}

export interface StateMonad extends MonadWith<StateType, "map" | "defer"> {
  get<S>(): State<S, S>;
  gets<S, A>(f: (state: S) => A): State<S, A>;
  put<S>(state: S): State<S, void>;
  modify<S>(f: (state: S) => S): State<S, void>;
  run<S, A>(m: State<S, A>, state: S): [A, S];
}

export interface StateTMonad<F extends MonadType> extends MonadWith<
  StateTType<F>,
  "map" | "defer"
> {
  get<S>(): StateT<S, never, S>;
  gets<S, A>(f: (state: S) => A): StateT<S, never, A>;
  put<S>(state: S): StateT<S, never, void>;
  modify<S>(f: (state: S) => S): StateT<S, never, void>;
  lift<M extends Bindable<F>>(m: M): StateT<unknown, Lifted<F, M>, ValueOf<F, M>>;
  run<S, M, A>(m: StateT<S, M, A>, state: S): Joined<F, M, [A, S]>;
}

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

export function StateT<F extends MonadType, M>(
  base: M & MonadOf<F>,
): StateTMonad<F> & MonadWith<StateTType<F>, Inherited<M>>;
export function StateT(base: unknown): unknown {
  const { actions, members, choice, run } = transformer("StateT", base);
  return {
    ...members,
    ...choice,
    ...operations(actions),
    run: (m: unknown, state: unknown) => run(m, state, (end, last) => [end.a, last]),
  };
}
