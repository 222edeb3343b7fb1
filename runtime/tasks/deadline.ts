// A timer fires only when the event loop is idle, and work whose binds all settle at once never lets
// it be. So under a `timeout`, a fiber also looks at the clock after each bind.

export interface Deadline {
  /** Stops the timeout's work if, at the date `now`, it has run well past its limit. */
  check(now: number): void;
  /** How many whole milliseconds have passed since the timeout began. */
  elapsed(now: number): number;
  /** That of the timeout around this one. */
  outer: Deadline | undefined;
}

// Work that is late only because the event loop was blocked is often nearly done. It may still finish.
const GRACE_BINDS = 16;
const GRACE_MILLISECONDS = 10;

export function startDeadline(
  ms: number,
  expire: () => void,
  outer: Deadline | undefined,
): Deadline {
  // Two clocks must agree, since the date may jump, and some fake timers hold back only the date.
  const steady = typeof performance === "undefined" ? Date : performance;
  const [date, time] = [Date.now(), steady.now()];
  let lateBinds = 0;
  let lateSince: number | undefined;
  const elapsed = (now: number) => Math.min(now - date, Math.floor(steady.now() - time));
  const check = (now: number): void => {
    // The first test spares nearly every bind the second clock.
    if (now - date <= ms || elapsed(now) <= ms) return;
    lateSince ??= now;
    if (++lateBinds > GRACE_BINDS || now - lateSince > GRACE_MILLISECONDS) expire();
  };
  return { check, elapsed, outer };
}

export function checkDeadlines(innermost: Deadline | undefined): void {
  const now = innermost ? Date.now() : 0;
  for (let deadline = innermost; deadline; deadline = deadline.outer) deadline.check(now);
}
