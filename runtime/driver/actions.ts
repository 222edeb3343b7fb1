// A typed block over State, Task or another monad of actions, where a bind gives one value. The
// generator runs once. An exception is thrown into it, and a short circuit or a stop is a `return`
// at the bind, which runs its `finally` blocks and skips each `catch`.
import type { Action, Failure } from "../action/action.js";
import { shielded } from "../action/cleanup.js";
import type { Layer } from "../action/layer.js";
import type { Machine } from "../action/machine.js";
import { observingBottom, lazyBottomOf, uninterrupted } from "../try/actions.js";
import type { Dictionary } from "../core/dictionary.js";
import { locatorFor, showsItsCode } from "./finalizers.js";
import { type Call, EMPTY, Run, type Step, Stopped } from "./run.js";
import { findTries } from "./tries.js";
import {
  warnIfNested,
  warnOfAbandonedBlock,
  warnOfCutFinally,
  warnOfRunningOn,
} from "./warnings.js";

export function runOnMachine(M: Dictionary, layer: Layer, call: Call): Action {
  const { block } = call;
  const canBeInterrupted = layer.bottom.asyncBlock ?? lazyBottomOf(layer);
  const locate = canBeInterrupted && locatorFor(block);

  const start = (machine: Machine): Action => {
    // A stopped task sets up no new handler, and a generator does not show when it enters a `try`.
    if (machine.mustStop && findTries(block).caught) {
      return layer.outcome(undefined, machine.raiseStop());
    }
    const run = new Run(M, call, true, locate);
    const { generator } = run;
    const inOuterHandler = machine.inHandler;
    let isUnwinding = false;
    let throwsSinceStop = 0;
    let returnsSinceStop = 0;

    /** The stop, if the block may not go on from where it stands. */
    const checkpoint = (): Failure | undefined => {
      if (run.inFinally) return undefined;
      if (machine.mustStop) machine.inHandler = inOuterHandler || run.inCatch;
      return machine.checkpoint();
    };

    const proceed = (step: Step): Action => {
      const m = run.sourceAt(step);
      if (step.done) {
        // The cast is safe: this driver returns nothing but a failure into a generator.
        if (step.value instanceof Stopped) return layer.fail(step.value.result as Failure);
        if (machine.mustStop && !inOuterHandler && String(block).includes("try")) warnOfRunningOn();
        warnIfNested(M, step.value);
        return layer.pure(step.value);
      }
      const source = m === EMPTY ? M.empty?.() : m;
      if (run.inFinally) {
        return shielded(
          layer,
          uninterrupted(layer, () => source),
          resume,
        );
      }
      const stop = machine.mustStop ? checkpoint() : undefined;
      if (stop) warnOfRunningOn();
      return layer.match(stop ? layer.fail(stop) : source, resume);
    };

    const resume = (value: unknown, outcome: Failure | undefined): Action => {
      let failure = outcome ?? checkpoint();
      if (machine.mustStop) machine.inHandler = inOuterHandler;
      if (!failure) return proceed(generator.next(value));

      // A loop may catch whatever ends a round, and a generator cannot be made to leave it.
      if (machine.mustStop && !run.inFinally) {
        run.locate = locatorFor(block, true);
        if (failure.cause === "throw" && ++throwsSinceStop > mostFailures(block, /\bcatch\b/g)) {
          failure = machine.raiseStop() ?? failure;
        }
        const isReturn = failure.cause !== "throw";
        if (isReturn && ++returnsSinceStop > mostFailures(block, /\b(finally|using)\b/g)) {
          warnOfAbandonedBlock();
          return layer.fail(failure);
        }
      }
      if (failure.cause === "throw") return proceed(generator.throw(failure.value));
      return unwind(failure);
    };

    const unwind = (failure: Failure): Action => {
      const leave = () => proceed(generator.return(new Stopped(failure)));
      const knowsPlace = locate ? run.inFinally !== undefined : showsItsCode(block);
      if (isUnwinding || knowsPlace) return leave();
      // With no way to tell where a `finally` ends, all that is left of the block counts as one.
      isUnwinding = true;
      if (locate && failure.cause === "stop") warnOfCutFinally();
      return shielded(layer, uninterrupted(layer, leave), (result, problem) =>
        layer.outcome(result, problem),
      );
    };

    return proceed(generator.next());
  };
  return observingBottom(layer, layer.enter(start));
}

/** Each of these `clauses` can take over a failure once. Any more, and the block is going round a loop. */
function mostFailures(block: unknown, clauses: RegExp): number {
  return 1 + (String(block).match(clauses)?.length ?? 0);
}
