import { type Action, isActionOf } from "./action.js";
import type { Actions } from "./actions.js";

type Callback = (resource: unknown) => unknown;

/** `bracket` for IO and Task. Each of its three parts may be an action, or plain code. */
export function bracketOf(actions: Actions, from: (thunk: () => unknown) => Action) {
  const perform = (thunk: () => unknown): Action =>
    actions.flatMap(from(thunk), (result) =>
      isActionOf(actions.monad, result) ? result : actions.pure(result),
    );
  return (acquire: Action | (() => unknown), release: Callback, use: Callback): Action =>
    actions.flatMap(typeof acquire === "function" ? perform(acquire) : acquire, (resource) =>
      actions.always(
        perform(() => use(resource)),
        () => perform(() => release(resource)),
      ),
    );
}
