// A handler is a `catch`, or the callback of `catchError` or `plus`. In a stopped task it still sees
// what a cleanup fails with, but it must not bring the task back to life. So the stop goes on when
// the handler ends, and no new handler can be set up, which is what ends a retry by recursion.
import type { Action } from "./action.js";
import type { Layer } from "./layer.js";
import type { Machine } from "./machine.js";

/** Runs what `start` returns, unless the task has been stopped. */
export function unlessStopped(layer: Layer, start: (machine: Machine) => Action): Action {
  return layer.enter((machine) => {
    const stop = machine.raiseStop();
    return stop ? layer.fail(stop) : start(machine);
  });
}

/** What `handler` returns. In a stopped task, the stop follows it, unless it fails. */
export function runHandler(layer: Layer, machine: Machine, handler: () => unknown): unknown {
  if (!machine.mustStop) return handler();
  machine.inHandler = true;
  return layer.match(layer.defer(handler), (value, failure) => {
    machine.inHandler = false;
    return layer.outcome(value, failure ?? machine.raiseStop());
  });
}
