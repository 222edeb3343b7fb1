import type { Action } from "../action/action.js";
import type { Layer } from "../action/layer.js";
import { checkCallback } from "../core/checks.js";
import { checkDelay, sleep } from "./timers.js";

export interface RetryOptions {
  attempts: number;
  delay?: number | ((attempt: number) => number);
  when?(error: unknown): unknown;
}

/** `work`, run again after an exception. An `err` or a stop ends it at once. */
export function retry(top: Layer, work: Action, options: RetryOptions | undefined): Action {
  const { attempts = NaN, delay, when = () => true }: Partial<RetryOptions> = options ?? {};
  if (!(attempts >= 1)) throw new RangeError("retry needs { attempts } of 1 or more.");
  if (typeof delay !== "function") checkDelay("retry's delay", delay ?? 0);
  checkCallback(when, "retry's when");

  const pauseAfter = (attempt: number): Action =>
    delay == null
      ? top.pure(undefined)
      : sleep(top, typeof delay === "number" ? delay : checkDelay("retry's delay", delay(attempt)));

  const run = (attempt: number): Action =>
    top.match(work, (value, failure, { mustStop }) => {
      if (failure?.cause !== "throw" || attempt + 1 > attempts || mustStop) {
        return top.outcome(value, failure);
      }
      // An async `when` is awaited, since its promise would pass for a yes.
      return top.perform(
        () => when(failure.value),
        (accepted) =>
          accepted ? top.flatMap(pauseAfter(attempt), () => run(attempt + 1)) : top.fail(failure),
      );
    });
  return run(1);
}
