import { checked, dictionary } from "../checks.js";
import { again, leave, repeat } from "../control/loop.js";
import { type Dictionary, ensureOf, suspend } from "../dictionary.js";
import type { Joined } from "../inference.js";
import type { AnyMonad, TypeOf } from "../monad.js";
import type { Action } from "./action.js";
import { type Actions, actionsOf, dictionaryOf } from "./actions.js";
import { Machine, type Stop } from "./machine.js";

/** The lifted values `M` as one type of the monad underneath, with its errors and environment. */
export type Lifted<D extends AnyMonad, M = never> = Joined<TypeOf<D>, M, unknown>;

/** `empty` and `plus`, where the dictionary `D` has them. */
export type Inherited<D> =
  | (D extends { empty(): unknown } ? "empty" : never)
  | (D extends { plus(first: never, second: never): unknown } ? "plus" : never);

type End = Exclude<Stop, { op: "lift" }>;

export interface Transformer {
  actions: Actions;
  /** The dictionary, with `lift`. */
  members: Dictionary & { lift(m: unknown): Action };
  /** `empty` and `plus`, where the monad underneath has them. */
  choice: Pick<Dictionary, "empty" | "plus">;
  /** Runs `m` in the monad underneath, which gives what `finish` makes of the end. */
  run(m: unknown, state: unknown, finish: (end: End, state: unknown) => unknown): unknown;
}

export function transformer(name: string, base: unknown): Transformer {
  const M = dictionary(base);
  const traits = M.flatMap.traits;
  const branches = !traits || traits.branches;
  const ensure = ensureOf(M);
  const actions = actionsOf(
    `${name}(${traits?.name ?? "M"})`,
    branches
      ? {
          branches,
          // Only the monad underneath knows when its last branch has ended.
          ensure:
            ensure &&
            ((body, release) => embed((run) => ensure(() => run(actions.defer(body)), release))),
        }
      : {},
  );

  const run: Transformer["run"] = (m, state, finish) =>
    suspend(M, () => {
      let latest = new Machine(actions.monad, state);
      const resume = (machine: Machine, action: unknown): unknown => {
        const stop = (latest = machine).advance(action);
        if (stop.op !== "lift") return leave(M, () => M.pure(finish(stop, machine.state)));
        return M.flatMap(stop.a(machine.state), (value) =>
          again(M, () => resume(machine.fork(), stop.b(value))),
        );
      };
      const start = () => repeat(M, () => resume(latest, m));
      // If the monad underneath stops the run, open iterators are still closed.
      const abandon = () =>
        void (latest.frame && latest.advance(latest.failure({ cause: "abandon" })));
      return ensure && !branches ? ensure(start, abandon) : start();
    });

  /** An action made of whole runs in the monad underneath, each from the current state. */
  function embed(combine: (run: (m: unknown) => unknown) => unknown): Action {
    const restore = (end: End, state: unknown): Action =>
      actions.flatMap(
        actions.access((registers) => (registers.state = state)),
        () => end,
      );
    return actions.lift(
      (state) => combine((m) => run(m, state, restore)),
      // Every value comes from `restore`.
      (restored) => restored as Action,
    );
  }

  const lift = (m: unknown): Action => {
    checked(M, m, "lift");
    return actions.lift(() => m, actions.pure);
  };
  const choice: Transformer["choice"] = {};
  if (M.empty) choice.empty = () => lift(M.empty?.());
  if (M.plus) choice.plus = (first, second) => embed((run) => M.plus?.(run(first), run(second)));

  return { actions, members: { ...dictionaryOf(actions), lift }, choice, run };
}
