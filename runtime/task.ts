import { actionsOf, dictionaryOf, typed } from "./action/actions.js";
import { bracketOf } from "./action/bracket.js";
import { Machine } from "./action/machine.js";
import type { Opaque } from "./inference.js";
import type { Monad, MonadType } from "./monad.js";

/** Asynchronous side effects that give an `A`. Nothing happens until `Task.run`. */
export interface Task<A> extends Opaque<A> {
  readonly "~Task": true;
}

interface TaskType extends MonadType {
  type: Task<this["value"]>;
}

export interface TaskMonad extends Monad<TaskType, "map" | "defer"> {
  from<A>(thunk: () => A | PromiseLike<A>): Task<A>;
  /** Acquires a resource and uses it, then releases it however `use` ends. */
  bracket<R, A>(
    acquire: Task<R> | (() => Task<R> | PromiseLike<R> | R),
    release: (resource: R) => unknown,
    use: (resource: R) => Task<A>,
  ): Task<A>;
  run<A>(m: Task<A>): Promise<A>;
}

async function run(m: unknown): Promise<unknown> {
  const machine = new Machine("Task", undefined);
  for (let action = m; ;) {
    const stop = machine.advance(action);
    if (stop.op !== "lift") return stop.a;
    try {
      action = stop.b(await stop.a(undefined));
    } catch (error) {
      action = machine.failure({ cause: "throw", error });
    }
  }
}

export const Task = /* @__PURE__ */ ((): TaskMonad => {
  const actions = actionsOf("Task");
  const from = (thunk: () => unknown) => actions.lift(() => thunk(), actions.pure);
  return typed<TaskMonad>({
    ...dictionaryOf(actions),
    from,
    bracket: bracketOf(actions, from),
    run,
  });
})();
