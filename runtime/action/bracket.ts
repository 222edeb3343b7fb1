import { checkReleased } from "../core/checks.js";
import { monadOf, unexpected } from "../core/errors.js";
import type { Action } from "./action.js";
import { always, shielded } from "./cleanup.js";
import type { Layer } from "./layer.js";

type Callback = (resource: unknown) => unknown;

/** `bracket` for IO, Task and stacks over them. Each part may give an action, or be plain code. */
export function bracket(top: Layer) {
  const perform = (part: "acquire" | "use" | "release", thunk: () => unknown): Action =>
    top.perform(thunk, (result) => {
      const action = top.find(result);
      if (action) return action;
      // As a plain value it would never run. Other lazy values may be a resource or a result.
      if (monadOf(result)) throw unexpected(`bracket's ${part}`, top.name, result);
      if (part === "release") checkReleased(result, top.name);
      return top.pure(result);
    });

  return (acquire: unknown, release: Callback, use: Callback): Action => {
    const unlessStopped = (m: Action): Action =>
      top.enter(({ interruption }) => (interruption ? top.fail(interruption) : m));
    const acquiring =
      typeof acquire === "function"
        ? perform("acquire", () => acquire())
        : top.adopt(acquire, "bracket's acquire");
    return unlessStopped(
      shielded(top, acquiring, (resource, failure) =>
        failure
          ? top.fail(failure)
          : always(top, unlessStopped(perform("use", () => use(resource))), () =>
              perform("release", () => release(resource)),
            ),
      ),
    );
  };
}
