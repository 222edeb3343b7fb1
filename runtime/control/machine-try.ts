// `try` in the machine's monads, and in a stack of them over another library's.
import type { Action } from "../action/action.js";
import { andFinally } from "../action/cleanup.js";
import { runHandler, unlessStopped } from "../action/handlers.js";
import type { Layer } from "../action/layer.js";
import type { Root } from "../action/root.js";
import { hostWithTry } from "./host-with-try.js";
import { isImmediate } from "./immediate.js";
import { type Control, givenControl, overrides, type Thunk } from "./members.js";

export function machineControl(layer: Layer): Control {
  const tryWith: Control["tryWith"] = (body, handler) =>
    hosted(
      layer,
      unlessStopped(layer, () =>
        layer.match(layer.defer(body), (value, failure, machine) =>
          failure?.cause === "throw"
            ? runHandler(layer, machine, () => handler(failure.value))
            : layer.outcome(value, failure),
        ),
      ),
    );
  const tryFinally: Control["tryFinally"] = (body, finalizer) =>
    hosted(
      layer,
      andFinally(
        layer,
        layer.defer(body),
        uninterrupted(layer, finalizer),
        (result, problem) => problem ?? overrides(result),
      ),
    );
  // A stack sees only what the monad at its bottom lets it.
  const M = lazyRootOf(layer)?.M;
  return M
    ? { tryWith: M.tryWith && tryWith, tryFinally: M.tryFinally && tryFinally }
    : { tryWith, tryFinally };
}

/** The bottom of a stack, if its exceptions and short circuits happen out of the machine's sight. */
export function lazyRootOf({ bottom }: Layer): Root | undefined {
  // Only a `Root` has a dictionary.
  const foreign = "M" in bottom ? (bottom as Root) : undefined;
  return foreign && !isImmediate(foreign.M) ? foreign : undefined;
}

/** `m`, run so that it hears of those. */
export function hosted(layer: Layer, m: Action): Action {
  const root = lazyRootOf(layer);
  if (!root) return m;
  return layer.enter(({ registers }) => {
    registers[0] ??= hostWithTry(givenControl(root.M));
    return root.embed(layer, (run) => run(m));
  });
}

/** Another library may interrupt a stack over it anywhere but in one of its own finalizers. */
export function uninterrupted(layer: Layer, thunk: Thunk): Action {
  const m = layer.defer(thunk);
  const root = lazyRootOf(layer);
  if (!root?.M.tryFinally) return m;
  const { M } = root;
  return root.embed(layer, (run) => {
    let end: unknown;
    const keep = () => M.flatMap(run(m), (value) => M.pure((end = value)));
    return M.flatMap(
      M.tryFinally?.(() => M.pure(true), keep),
      () => M.pure(end),
    );
  });
}
