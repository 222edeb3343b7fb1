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
  return waitFor(top, (fiber) =>
    new Promise<void>((wake) => {
      const clear = startTimer(ms, wake);
      fiber.cancel = () => wake(clear());
    }).then(() => top.outcome(undefined, fiber.raiseStop())),
  );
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
    const onTimer = group.inParentContext(expire);
    const ended = group.start();
    // Set after the work has begun, so that work which is due at the same moment comes first.
    const clear = startTimer(ms - Math.max(0, deadline.elapsed(Date.now())), onTimer);
    return ended.then((action) => (clear(), action));
  });
}

/** Gives a function that clears the timer. */
function startTimer(ms: number, done: () => void): () => void {
  let timer: ReturnType<typeof setTimeout>;
  const wait = (left: number): void => {
    const next = () => (left > LONGEST_DELAY ? wait(left - LONGEST_DELAY) : done());
    timer = setTimeout(next, Math.max(0, Math.min(left, LONGEST_DELAY)));
  };
  wait(ms);
  return () => clearTimeout(timer);
}
