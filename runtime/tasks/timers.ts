// `sleep` and `timeout`.
import { type Action, thrown } from "../action/action.js";
import type { Layer } from "../action/layer.js";
import { unexpected } from "../core/errors.js";
import { startDeadline } from "./deadline.js";
import { waitFor } from "./fiber.js";
import { Group } from "./group.js";

/** `setTimeout` takes any longer delay for none. */
const LONGEST_DELAY = 2 ** 31 - 1;

export function checkDelay(where: string, ms: unknown): number {
  if (typeof ms === "number" && !isNaN(ms)) return ms;
  throw unexpected(where, "milliseconds", ms);
}

export function sleep(top: Layer, ms: number): Action {
  return waitFor(top, (fiber) => {
    const { over, cutShort } = pause(ms, () => top.outcome(undefined, fiber.raiseStop()));
    fiber.cancel = cutShort;
    return over;
  });
}

/** The work is stopped as by an abort, so its own `catch` sees nothing. From outside, it is an exception. */
export function timeout(top: Layer, work: Action, ms: number): Action {
  return waitFor(top, (parent) => {
    const expire = (): void => {
      if (group.outcome) return;
      const error = new Error(`Timed out after ${ms} ms.`);
      error.name = "TimeoutError";
      group.stop({ cause: "stop", value: error }, thrown(error));
    };
    const deadline = startDeadline(ms, expire, parent.deadline);
    const group = new Group(top, parent, [work], { races: true, sharesRegisters: true, deadline });
    const ended = group.start();
    // Work that is due at the same moment comes first: it began its pause first, and they end in order.
    const { over, clear } = pause(ms - Math.max(0, deadline.elapsed(Date.now())));
    group.after(over, expire);
    return ended.then((action) => (clear(), action));
  });
}

interface Pause {
  over: Promise<unknown>;
  /** Clears the timer, so that the pause never ends. */
  clear(): void;
  /** Clears the timer, and ends the pause now. */
  cutShort(): void;
}

/** At its end, the pause gives what `end` returns. */
export function pause(ms: number, end?: () => unknown): Pause {
  let timer: ReturnType<typeof setTimeout>;
  let wake: (nothing: void) => void;
  const over = new Promise<void>((resolve) => (wake = resolve)).then(end);
  const wait = (left: number): void => {
    const next = () => (left > LONGEST_DELAY ? wait(left - LONGEST_DELAY) : wake());
    timer = setTimeout(next, Math.max(0, Math.min(left, LONGEST_DELAY)));
  };
  wait(ms);
  const clear = () => clearTimeout(timer);
  return { over, clear, cutShort: () => wake(clear()) };
}
