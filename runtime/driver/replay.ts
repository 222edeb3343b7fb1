// Every monad where a bind may give several values.
import { ensureOf } from "../control/ensure.js";
import type { Pause } from "../control/host.js";
import { hostWithTry } from "../control/host-with-try.js";
import { again, leave, repeat } from "../control/loop.js";
import { controlOf } from "../control/try.js";
import { type Dictionary, mayBranch, suspend } from "../core/dictionary.js";
import { locatorFor, showsItsCode } from "./finalizers.js";
import { type AnyRun, type Entry, type History, replay, replayAsync, resume } from "./history.js";
import { type Call, EMPTY, Run, type Step, Stopped } from "./run.js";
import { streamIn, warnIfNested, warnOfCutFinally, warnOfReplay } from "./warnings.js";

/** `waits` is for async blocks, whose monad, AsyncSeq, awaits what its callbacks return. */
export function runWithReplay(M: Dictionary, call: Call, waits: boolean): unknown {
  const { tryWith, tryFinally } = controlOf(M);
  if (tryWith || tryFinally) return runWithTry(M, call);
  const ensure = ensureOf(M);

  const after = <T>(result: T | Promise<T>, f: (result: T) => unknown): unknown =>
    // An async generator gives promises, and no other kind does.
    waits ? (result as Promise<T>).then(f) : f(result as T);

  // A branch that ends at a bind leaves its generator waiting there, with its loops open.
  const close = (run: AnyRun, isCut?: boolean): unknown =>
    after(run.generator.return(undefined), ({ done }) => {
      // Outer `finally` blocks still run.
      if (!done) return close(run, true);
      if (!isCut) return undefined;
      throw new TypeError(
        "A finally that binds cannot run once its branch has ended. Use bracket where binds branch.",
      );
    });

  const start = (history: History): unknown => {
    const run: AnyRun = new Run(M, call, true);
    const begin = () =>
      after((waits ? replayAsync : replay)(run, history), (step) => proceed(run, history, step));
    return ensure ? ensure(begin, () => close(run)) : begin();
  };

  const proceed = (run: AnyRun, history: History, step: Step): unknown => {
    const m = run.sourceAt(step);
    if (step.done) {
      return step.value instanceof Stopped ? M.empty?.() : leave(M, () => give(M, step.value));
    }
    const stream = streamIn(m);
    let resumed = false;
    const goOn = (value: unknown): unknown => {
      const longer = { stream, value, earlier: history };
      if (resumed) {
        warnOfReplay();
        return start(longer);
      }
      resumed = true;
      return after(resume(run, longer), (next) => proceed(run, longer, next));
    };
    return m === EMPTY ? goOn(EMPTY) : M.flatMap(m, (value) => again(M, () => goOn(value)));
  };

  // `repeat` suspends its first round only in the runtime's own monads.
  const whole = () => repeat(M, () => start(undefined));
  return M.flatMap.traits?.trampolined ? whole() : suspend(M, whole);
}

/** A dictionary with `tryWith` or `tryFinally`, through which the block hears how a bind ended. */
function runWithTry(M: Dictionary, call: Call): unknown {
  const hidesItsCode = !showsItsCode(call.block);
  const pauseAt = (run: Run, history: History, step: Step): Pause => {
    const m = run.sourceAt(step);
    if (step.done) {
      const { value } = step;
      if (!(value instanceof Stopped)) return { end: () => give(M, value) };
      return value.result === EMPTY ? { end: () => M.empty?.() } : { stopped: value.result };
    }
    let resumed = false;
    const goOn = (entry: Entry): Pause => {
      const longer = mayBranch(M) ? { ...entry, earlier: history } : undefined;
      if (resumed) {
        warnOfReplay();
        return start(longer);
      }
      resumed = true;
      // The block is not async, so no step is a promise.
      return pauseAt(run, longer, resume(run, entry) as Step);
    };
    // The block runs its `finally` blocks, which may override a guard, before `empty` ends it.
    if (m === EMPTY) return goOn({ value: EMPTY });
    return {
      source: m,
      mayCleanUp: hidesItsCode || run.inFinally !== false,
      next: (value) => goOn({ value }),
      throw: (value) => goOn({ value, thrown: true }),
      stop(result, aborted) {
        if (aborted && run.inFinally !== false) warnOfCutFinally();
        return pauseAt(run, history, run.generator.return(new Stopped(result)));
      },
    };
  };

  const start = (history: History): Pause => {
    const run = new Run(M, call, true, locatorFor(call.block));
    return pauseAt(run, history, replay(run, history));
  };
  return hostWithTry(controlOf(M))(M, () => start(undefined));
}

function give(M: Dictionary, value: unknown): unknown {
  warnIfNested(M, value);
  return M.pure(value);
}
