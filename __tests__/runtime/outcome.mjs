import { getEventListeners } from "node:events";
import { Task } from "monadic.macro/runtime";
import { expect, vi } from "vitest";

/** Under fake timers: the value or the rejection, and when it came. No timer or listener may be left by then. */
export async function outcomeOf(m, abortAt) {
  const [start, stop] = [Date.now(), new AbortController()];
  if (abortAt !== undefined) setTimeout(() => stop.abort("stop"), abortAt);
  const ended = Task.run(m, { signal: stop.signal })
    .catch((error) => `threw ${error.name ?? error}`)
    .then((value) => [value, Date.now() - start, vi.getTimerCount()]);
  await vi.runAllTimersAsync();
  const [value, time, timers] = await ended;
  expect([timers, getEventListeners(stop.signal, "abort")]).toEqual([0, []]);
  return [value, time];
}
