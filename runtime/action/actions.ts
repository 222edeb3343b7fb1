import { type Dictionary, type Traits, withTraits } from "../dictionary.js";
import { type Action, type Failure, isActionOf, type Registers } from "./action.js";

/** The constructors of one monad's actions. They are untyped; each monad's interface types them. */
export interface Actions {
  readonly monad: string;
  pure(value: unknown): Action;
  flatMap(m: unknown, f: (value: unknown) => unknown): Action;
  map(m: unknown, f: (value: unknown) => unknown): Action;
  defer(thunk: () => unknown): Action;
  access(f: (registers: Registers) => unknown): Action;
  lift(start: (state: unknown) => unknown, resume: (value: unknown) => Action): Action;
  fail(failure: Failure): Action;
  recover(m: unknown, f: (failure: Failure) => unknown): Action;
  /** Runs `m` from the state that `enter` makes; `exit` then gets the state from before. */
  within(
    enter: (state: unknown) => unknown,
    m: unknown,
    exit: (value: unknown, outer: unknown, registers: Registers) => unknown,
  ): Action;
  /** Runs `m`, then the action that `release` returns, however `m` ends. */
  always(m: unknown, release: () => unknown): Action;
}

export function actionsOf(monad: string, traits?: Partial<Traits>): Actions {
  // The signatures in `Actions` pair each op with its operands, and the machine checks each `m`.
  const action = (op: Action["op"], a: unknown, b?: unknown) => ({ monad, op, a, b }) as Action;
  const actions: Actions = {
    monad,
    pure: (value) => action("pure", value),
    flatMap: withTraits((m, f) => action("flatMap", m, f), {
      name: monad,
      accepts: (m) => isActionOf(monad, m),
      trampolined: true,
      ensure: (body, release) => actions.always(actions.defer(body), () => actions.pure(release())),
      ...traits,
    }),
    map: (m, f) => actions.flatMap(m, (value) => actions.pure(f(value))),
    defer: (thunk) => action("defer", thunk),
    access: (f) => action("access", f),
    lift: (start, resume) => action("lift", start, resume),
    fail: (failure) => action("fail", failure),
    recover: (m, f) => action("recover", m, f),
    within(enter, m, exit) {
      const swap = actions.access((registers) => {
        const outer = registers.state;
        registers.state = enter(outer);
        return outer;
      });
      return actions.flatMap(swap, (outer) =>
        actions.flatMap(m, (value) => actions.access((registers) => exit(value, outer, registers))),
      );
    },
    always(m, release) {
      const released = actions.recover(m, (failure) => {
        const failAgain = () => actions.fail(failure);
        // An exception that is already under way wins over one from `release`.
        const releasing = actions.defer(release);
        return actions.flatMap(
          failure.cause === "throw" ? actions.recover(releasing, failAgain) : releasing,
          failAgain,
        );
      });
      return actions.flatMap(released, (value) => actions.map(release(), () => value));
    },
  };
  return actions;
}

export function dictionaryOf({ pure, flatMap, map, defer }: Actions): Dictionary {
  return { pure, flatMap, map, defer };
}

/** Gives an untyped dictionary of actions its public interface. */
export function typed<Interface>(
  members: Record<Exclude<keyof Interface, "~type" | "empty" | "plus" | "map" | "defer">, unknown>,
): Interface {
  // The interface's value types are phantoms: at run time every one of them is an `Action`.
  return members as Interface;
}
