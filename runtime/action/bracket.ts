import { checkReleased } from "../core/checks.js";
import { unexpected } from "../core/errors.js";
import { isAction, peek } from "../core/peek.js";
import type { Action } from "./action.js";
import { always, shielded } from "./cleanup.js";
import { unlessStopped } from "./handlers.js";
import type { Layer } from "./layer.js";

type Callback = (resource: unknown) => unknown;

/**
 * `bracket` for IO, Task and stacks over them. `acquire`, `use` and `release` may each return a
 * plain value or an action. An action is run. In a Task they may also be async.
 */
export function bracket(top: Layer) {
  const perform = (part: "acquire" | "use" | "release", thunk: () => unknown): Action =>
    top.perform(thunk, (result) => {
      // Programs may rely on getting a neverthrow Result as their resource, unopened.
      const isOpened = peek(result, "_unsafeUnwrap")
        ? part === "use"
        : ["ok", "some"].some((tag) => typeof peek(result, tag) === "boolean");
      const action = (isAction(result) || isOpened) && top.find(result);
      if (action) return action;
      // An action of another monad would never run.
      if (isAction(result)) throw unexpected(`bracket's ${part}`, top.name, result);
      if (part === "release") checkReleased(result, top.name);
      return top.pure(result);
    });

  return (acquire: unknown, release: Callback, use: Callback): Action => {
    const acquiring =
      typeof acquire === "function"
        ? perform("acquire", () => acquire())
        : top.expect(acquire, "bracket's acquire");
    const useAndRelease = (resource: unknown): Action =>
      always(
        top,
        unlessStopped(top, () => perform("use", () => use(resource))),
        () => perform("release", () => release(resource)),
      );
    return unlessStopped(top, () =>
      shielded(top, acquiring, (resource, failure) =>
        failure ? top.fail(failure) : useAndRelease(resource),
      ),
    );
  };
}
