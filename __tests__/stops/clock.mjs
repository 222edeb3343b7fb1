// A virtual clock in place of the global one. A turn fires the timers of one moment, and lets the
// microtasks that each starts run to their end.
import { setImmediate as microtasksDone } from "node:timers/promises";

/** Calls `f` with a clock that `setTimeout`, `Date.now` and `performance.now` follow. */
export async function withClock(f) {
  const timers = new Set();
  const clock = {
    now: 0,
    turn: 0,
    /** A timer of the test's own, which does not count as left behind. */
    after(ms, fire, isOwn = true) {
      const timer = { at: clock.now + ms, fire, isOwn };
      timers.add(timer);
      return timer;
    },
    delay: (ms) => new Promise((resolve) => clock.after(ms, resolve)),
    timersLeft: () => [...timers].filter(({ isOwn }) => !isOwn).length,
    async runToEnd() {
      await microtasksDone();
      while (timers.size > 0) {
        const moment = Math.min(...[...timers].map(({ at }) => at));
        clock.now = Math.max(clock.now, moment);
        clock.turn++;
        for (const timer of timers) {
          if (timer.at > moment) continue;
          timers.delete(timer);
          timer.fire();
          await microtasksDone();
        }
      }
    },
  };

  const real = [setTimeout, clearTimeout, Date.now];
  globalThis.setTimeout = (fire, ms) => clock.after(ms, fire, false);
  globalThis.clearTimeout = (timer) => void timers.delete(timer);
  Date.now = performance.now = () => clock.now;
  try {
    return await f(clock);
  } finally {
    [globalThis.setTimeout, globalThis.clearTimeout, Date.now] = real;
    delete performance.now;
  }
}
