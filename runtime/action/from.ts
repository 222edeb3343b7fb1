import { monadOf } from "../core/errors.js";
import { warnOnceInDevelopment } from "../core/warnings.js";
import type { Action } from "./action.js";
import type { Layer } from "./layer.js";

/** Gives what the callback of `from` or `abortable` returned, which is never run, even if it is an action. */
export function giveAsItIs(top: Layer, value: unknown): Action {
  if (monadOf(value)) {
    warnOnceInDevelopment(
      "the callback of from or abortable gave an action, which was not run. Bind it, or use defer.",
    );
  }
  return top.pure(value);
}
