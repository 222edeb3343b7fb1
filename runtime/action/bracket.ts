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
      // As a plain value it would never run. A sequence may be a resource or a result, though.
      const isLazy =
        monadOf(result) ??
        (part === "release" && /^(Async)?Seq$/.test(Object(result)[Symbol.toStringTag]));
      if (isLazy) throw unexpected(`bracket's ${part}`, top.name, result);
      return top.pure(result);
    });

  return (acquire: unknown, release: Callback, use: Callback): Action =>
    shielded(
      top,
      typeof acquire === "function"
        ? perform("acquire", () => acquire())
        : top.adopt(acquire, "bracket's acquire"),
      (resource, failure, { interruption }) =>
        failure
          ? top.fail(failure)
          : always(
              top,
              interruption ? top.fail(interruption) : perform("use", () => use(resource)),
              () => perform("release", () => release(resource)),
            ),
    );
}
