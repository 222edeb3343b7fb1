import type { Action, Failure } from "../action/action.js";
import type { Layer } from "../action/layer.js";
import { errorIn } from "../action/recovery.js";
import { checkCallback } from "../core/checks.js";
import { checkDelay, sleep } from "./timers.js";

export interface RetryOptions {
  attempts: number;
  delay?: number | ((attempt: number) => number);
  when?(error: unknown): unknown;
  whenError?(error: unknown): unknown;
}

/** `work`, run again after a failure that the options accept. A stop ends it at once. */
export function retry(top: Layer, work: Action, options: RetryOptions | undefined): Action {
  const {
    attempts = NaN,
    delay,
    when = () => true,
    whenError,
  }: Partial<RetryOptions> = options ?? {};
  if (!(attempts >= 1)) throw new RangeError("retry needs { attempts } of 1 or more.");
  if (typeof delay !== "function") checkDelay("retry's delay", delay ?? 0);
  checkCallback(when, "retry's when");
  if (whenError !== undefined) checkCallback(whenError, "retry's whenError");

  /** The call that decides on `failure`, if it is of a kind that may be retried. */
  const testOf = (failure: Failure): (() => unknown) | undefined => {
    if (failure.cause === "throw") return () => when(failure.value);
    if (whenError && failure.cause === errorDepth(top)) return () => whenError(errorIn(failure));
    return undefined;
  };

  const pauseAfter = (attempt: number): Action =>
    delay == null
      ? top.pure(undefined)
      : sleep(top, typeof delay === "number" ? delay : checkDelay("retry's delay", delay(attempt)));

  const run = (attempt: number): Action =>
    top.match(work, (value, failure, { mustStop }) => {
      const test = failure && attempt + 1 <= attempts && !mustStop && testOf(failure);
      if (!test) return top.outcome(value, failure);
      // An async test is awaited, since its promise would pass for a yes.
      return top.perform(test, (accepted) =>
        accepted ? top.flatMap(pauseAfter(attempt), () => run(attempt + 1)) : top.fail(failure),
      );
    });
  return run(1);
}

/** The depth of the outermost `ResultT`, whose errors `err` makes and `catchError` sees. */
function errorDepth(layer: Layer | undefined): number | undefined {
  return layer?.name.startsWith("ResultT") ? layer.depth : layer && errorDepth(layer.base);
}
