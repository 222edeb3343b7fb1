/** Counts the program's timers, since it has not finished while one is set. Gives a wait for the last. */
export function watchTimers(): () => Promise<void> {
  const { setTimeout, setInterval, clearTimeout }: WindowOrWorkerGlobalScope = self;
  const pending = new Set<number | undefined>();

  const watched =
    (start: typeof setTimeout, repeats: boolean) =>
    (callback: (...values: unknown[]) => void, delay?: number, ...values: unknown[]) => {
      const id = start(() => {
        if (!repeats) pending.delete(id);
        callback(...values);
      }, delay);
      pending.add(id);
      return id;
    };
  // The two kinds of timer share their ids.
  const clear = (id?: number) => {
    pending.delete(id);
    clearTimeout(id);
  };
  Object.assign(self, {
    setTimeout: watched(setTimeout, false),
    setInterval: watched(setInterval, true),
    clearTimeout: clear,
    clearInterval: clear,
  });

  return async () => {
    // At least once, so that promise callbacks and unhandled rejections come first.
    do await new Promise((resolve) => setTimeout(resolve, 1));
    while (pending.size > 0);
  };
}
