// A typed block over a monad whose binds may give several values, such as Seq. The first value resumes
// the generator. A generator cannot be copied, so each later value replays the block: a new generator
// is fed the earlier binds' values, and then this one.
import { closerOf } from "../control/close-iterator.js";
import type { CoroutineState } from "../control/coroutine.js";
import { runnerWithTry } from "../try/coroutine.js";
import { again, leave, repeat } from "../control/loop.js";
import { tryOperationsOf } from "../try/index.js";
import { type Dictionary, mayBranch, deferred } from "../core/dictionary.js";
import { locatorFor, showsItsCode } from "./finalizers.js";
import { type AnyRun, type Entry, type History, replay, replayAsync, resume } from "./history.js";
import { type Call, EMPTY, Run, type Step, Stopped } from "./run.js";
import {
  streamIn,
  warnIfNested,
  warnOfCutFinally,
  warnOfOverriddenAbort,
  warnOfReplay,
} from "./warnings.js";

/** `waits` is for async blocks, whose monad, AsyncSeq, awaits what its callbacks return. */
export function runWithReplay(M: Dictionary, call: Call, waits: boolean): unknown {
  const { tryWith, tryFinally } = tryOperationsOf(M);
  if (tryWith || tryFinally) return runWithTry(M, call);
  const ensure = closerOf(M);
  const mayStream = M.flatMap.traits?.name !== "Seq";

  const start = (history: History): unknown => {
    const run: AnyRun = new Run(M, call, true);
    const begin = () => proceedAfter(run, history, (waits ? replayAsync : replay)(run, history));
    return ensure ? ensure(begin, () => close(run)) : begin();
  };

  const proceedAfter = (run: AnyRun, history: History, step: Step | Promise<Step>): unknown =>
    "then" in step
      ? step.then((ready) => proceed(run, history, ready))
      : proceed(run, history, step);

  const proceed = (run: AnyRun, history: History, step: Step): unknown => {
    const m = run.sourceAt(step);
    if (step.done) {
      return step.value instanceof Stopped ? M.empty?.() : leave(M, () => give(M, step.value));
    }
    const stream = mayStream ? streamIn(m) : undefined;
    let resumed = false;
    const goOn = (value: unknown): unknown => {
      const longer = { stream, value, earlier: history };
      if (resumed) {
        warnOfReplay();
        return start(longer);
      }
      resumed = true;
      return proceedAfter(run, longer, resume(run, longer));
    };
    return m === EMPTY ? goOn(EMPTY) : M.flatMap(m, (value) => again(M, () => goOn(value)));
  };

  // `repeat` defers its first round only in the runtime's own monads.
  const whole = () => repeat(M, () => start(undefined));
  return M.flatMap.traits?.trampolined ? whole() : deferred(M, whole);
}

/** A branch that ends at a bind leaves its generator waiting there, with its loops open. */
function close(run: AnyRun, isCut?: boolean): unknown {
  const step = run.generator.return(undefined);
  return "then" in step
    ? step.then((ready) => finishClosing(run, ready, isCut))
    : finishClosing(run, step, isCut);
}

function finishClosing(run: AnyRun, { done }: Step, isCut?: boolean): unknown {
  // Outer `finally` blocks still run.
  if (!done) return close(run, true);
  if (!isCut) return undefined;
  throw new TypeError(
    "A finally that binds cannot run once its branch has ended. Use bracket where binds branch.",
  );
}

/** A dictionary with `tryWith` or `tryFinally`, through which the block hears how a bind ended. */
function runWithTry(M: Dictionary, call: Call): unknown {
  const hidesItsCode = !showsItsCode(call.block);
  const stateAt = (run: Run, history: History, step: Step): CoroutineState => {
    const m = run.sourceAt(step);
    const goesOn = step.done ? !(step.value instanceof Stopped) : run.inFinally === false;
    if (run.wasAborted && goesOn && !hidesItsCode) warnOfOverriddenAbort();
    if (step.done) {
      const { value } = step;
      if (!(value instanceof Stopped)) return { end: () => give(M, value) };
      return value.result === EMPTY ? { end: () => M.empty?.() } : { stopped: value.result };
    }
    let resumed = false;
    const goOn = (entry: Entry): CoroutineState => {
      const longer = mayBranch(M) ? { ...entry, earlier: history } : undefined;
      if (resumed) {
        warnOfReplay();
        return start(longer);
      }
      resumed = true;
      // The cast is safe: the block is not async, so no step is a promise.
      return stateAt(run, longer, resume(run, entry) as Step);
    };
    // The block runs its `finally` blocks, which may override a guard, before `empty` ends it.
    if (m === EMPTY) return goOn({ value: EMPTY });
    return {
      source: m,
      mayCleanUp: hidesItsCode || run.inFinally !== false,
      next: (value) => goOn({ value }),
      throw: (value) => goOn({ value, thrown: true }),
      stop(result, aborted) {
        run.wasAborted ||= aborted === true;
        if (aborted && run.inFinally !== false) warnOfCutFinally();
        return stateAt(run, history, run.generator.return(new Stopped(result)));
      },
    };
  };

  const start = (history: History): CoroutineState => {
    const run = new Run(M, call, true, locatorFor(call.block));
    return stateAt(run, history, replay(run, history));
  };
  return runnerWithTry(tryOperationsOf(M))(M, () => start(undefined));
}

function give(M: Dictionary, value: unknown): unknown {
  warnIfNested(M, value);
  return M.pure(value);
}
