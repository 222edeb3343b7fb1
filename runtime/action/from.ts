import { isAction } from "../core/peek.js";
import { warnOnceInDevelopment } from "../core/warnings.js";
import type { Action } from "./action.js";
import type { Layer } from "./layer.js";

/** Gives what the callback of `from` or `abortable` returned, which is never run, even if it is an action. */
export function giveAsItIs(top: Layer, value: unknown): Action {
  // The first tests spare nearly every value the last, which is slower.
  if (typeof value === "object" && value && "layer" in value && isAction(value)) {
    warnOnceInDevelopment(
      "the callback of from or abortable gave an action, which was not run. Bind it, or use defer.",
    );
  }
  return top.pure(value);
}
