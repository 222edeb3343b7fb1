// Code that runs however an action ends: a `finally`, a release, or a register that is put back.
import type { Action, Continuation, Failure } from "./action.js";
import type { Layer } from "./layer.js";
import type { Machine } from "./machine.js";

/** Runs `m` where a stop cannot interrupt it, and then `next`. */
export function shielded(layer: Layer, m: Action, next: Continuation): Action {
  return layer.enter((machine) => {
    machine.shields++;
    return layer.match(m, (value, failure, current) => {
      current.shields--;
      return next(value, failure, current);
    });
  });
}

/** Runs `m`, and then `cleanUp`. It gives the outcome of `m`, or that of `cleanUp` if `wins` says so. */
export function andFinally(
  layer: Layer,
  m: Action,
  cleanUp: Action,
  wins: (result: unknown, problem: Failure | undefined, pending: Failure | undefined) => unknown,
): Action {
  return layer.match(m, (value, pending, machine) => {
    const startsAfterStop = machine.mustStop;
    return shielded(layer, cleanUp, (result, problem) => {
      if (!wins(result, problem, pending)) return layer.outcome(value, pending);
      // What this cleanup fails with comes after the stop, even if nothing has raised that yet.
      if (startsAfterStop) machine.raiseStop();
      return layer.outcome(result, problem);
    });
  });
}

/** As when `for…of` closes an iterator, an exception that is under way wins over `release`'s. */
export function always(layer: Layer, m: Action, release: () => unknown): Action {
  return andFinally(
    layer,
    m,
    layer.defer(release),
    (_, problem, pending) => problem && pending?.cause !== "throw",
  );
}

/** `inner` is what `m` left in the register, whose outer value has been put back by now. */
type AfterScope = (
  value: unknown,
  failure: Failure | undefined,
  inner: unknown,
  registers: unknown[],
) => Action;

/** Runs `m` with the register at `depth` set to what `enter` makes of it, as `local` and `run` do. */
export function withRegister(
  layer: Layer,
  depth: number,
  enter: (outer: unknown) => unknown,
  m: unknown,
  exit: AfterScope,
): (machine: Machine) => Action {
  return (machine) => {
    const outer = machine.registers[depth];
    machine.registers[depth] = enter(outer);
    // The machine at the end is another one if a bind has branched.
    return layer.match(m, (value, failure, { registers }) => {
      const inner = registers[depth];
      registers[depth] = outer;
      return exit(value, failure, inner, registers);
    });
  };
}
