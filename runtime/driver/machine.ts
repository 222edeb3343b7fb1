// State, Task and the other monads of the machine, where a bind gives one value. The generator runs
// once: an exception is thrown into it, and a short circuit or an abort is a `return` at the bind.
import type { Action, Continuation, Failure } from "../action/action.js";
import { shielded } from "../action/cleanup.js";
import type { Layer } from "../action/layer.js";
import { hosted, lazyRootOf, uninterrupted } from "../control/machine-try.js";
import type { Dictionary } from "../core/dictionary.js";
import { locatorFor, showsItsCode } from "./finalizers.js";
import { type Call, EMPTY, Run, type Step, Stopped } from "./run.js";
import { warnIfNested, warnOfCutFinally } from "./warnings.js";

export function runOnMachine(M: Dictionary, layer: Layer, call: Call): Action {
  const locate = layer.root.waits || lazyRootOf(layer) ? locatorFor(call.block) : undefined;
  const whole = layer.defer(() => {
    const run = new Run(M, call, true, locate);
    const { generator } = run;
    let unwinding = false;

    const proceed = (step: Step): Action => {
      const m = run.sourceAt(step);
      if (!step.done) {
        const source = m === EMPTY ? M.empty?.() : m;
        return run.inFinally
          ? shielded(
              layer,
              uninterrupted(layer, () => source),
              resume,
            )
          : layer.match(source, resume);
      }
      // This driver stops a generator with nothing but a failure.
      if (step.value instanceof Stopped) return layer.fail(step.value.result as Failure);
      warnIfNested(M, step.value);
      return layer.pure(step.value);
    };

    const resume: Continuation = (value, failure) => {
      if (!failure) return proceed(generator.next(value));
      if (failure.cause === "throw") return proceed(generator.throw(failure.value));
      const stop = () => proceed(generator.return(new Stopped(failure)));
      const knowsPlace = locate ? run.inFinally !== undefined : showsItsCode(call.block);
      if (unwinding || knowsPlace) return stop();
      // With no way to tell where a `finally` ends, all that is left of the block counts as one.
      unwinding = true;
      if (locate && failure.cause === "abort") warnOfCutFinally();
      return shielded(layer, uninterrupted(layer, stop), (result, problem) =>
        layer.outcome(result, problem),
      );
    };

    return proceed(generator.next());
  });
  return hosted(layer, whole);
}
