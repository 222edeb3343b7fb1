// `try` around a bind, in any monad that can have it. As in a loop, each way out of the statement
// is a `leave` with the code that comes next, which so runs outside it.
import { nameOf } from "../core/checks.js";
import type { Dictionary } from "../core/dictionary.js";
import { raise } from "../core/errors.js";
import { isImmediate } from "./immediate.js";
import { machineControl } from "./machine-try.js";
import { onSignal } from "./loop.js";
import { type Control, givenControl, overrides, type Thunk } from "./members.js";

/** A compiled `try` statement. `tryBlock`, or the build, has checked that `M` can run it. */
export function attempt(
  M: Dictionary,
  body: Thunk,
  handler?: (error: unknown) => unknown,
  finalizer?: Thunk,
): unknown {
  const { tryWith, tryFinally } = controlOf(M);
  const caught = handler && tryWith ? () => tryWith(body, handler) : body;
  return onSignal(M, finalizer && tryFinally ? tryFinally(caught, finalizer) : caught(), (signal) =>
    signal.next(),
  );
}

export function controlOf(M: Dictionary): Control {
  const layer = M.flatMap.traits?.layer;
  if (!layer) return isImmediate(M) ? immediateControl(M) : givenControl(M);
  return machineControl(layer);
}

export function lacking(M: Dictionary, member: string, feature: string): TypeError {
  const { traits } = M.flatMap;
  return new TypeError(
    traits?.branches && /Seq\)*$/.test(traits.name)
      ? `Binds branch in ${traits.name}, so try cannot stand around one. Use bracket, or ResultT and catchError.`
      : `${feature} needs ${member}(), or immediate: true, which ${nameOf(M)} does not have.`,
  );
}

function immediateControl(M: Dictionary): Control {
  return {
    tryWith(body, handler) {
      try {
        return body();
      } catch (error) {
        return handler(error);
      }
    },
    tryFinally(body, finalizer) {
      const end = (pending: Thunk) =>
        M.flatMap(finalizer(), (signal) => (overrides(signal) ? M.pure(signal) : pending()));
      let result: unknown;
      try {
        result = body();
      } catch (error) {
        return end(() => raise(error));
      }
      return end(() => result);
    },
  };
}
