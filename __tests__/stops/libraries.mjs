// What other libraries hand to a random task: a source of jobs for `all`, and a wrap for `within`.
// Each counts as running in `scope` until it has wound down, so the task must wait for that.

/** A sync or an async iterable of `members`. */
export function sourceOf(model, { ms, choice }, scope, members, onRead) {
  function* ready() {
    scope.running++;
    try {
      for (const member of members) {
        model.start(scope);
        onRead();
        yield member;
      }
    } finally {
      scope.running--;
    }
  }
  async function* slow() {
    scope.running++;
    try {
      for (const member of ready()) {
        if (choice > 3) await model.clock.delay(ms % 4);
        yield member;
      }
    } finally {
      await model.clock.delay(ms % 2);
      scope.running--;
    }
  }
  return choice < 2 ? ready() : slow();
}

/** A transaction, which waits for a lock, and takes time to commit or roll back. */
export function wrapOf(model, { ms, choice }, scope, { failure, onCommit, onEnd }) {
  const { clock } = model;
  const fail = () => Promise.reject(failure());
  const ways = [
    (attempt) => attempt(),
    (attempt) => attempt().catch(() => {}),
    (attempt) => attempt().catch(fail),
    (attempt) => attempt().then(fail),
    (attempt) => attempt().catch(() => clock.delay(ms % 2).then(attempt)),
    // It gives up, and leaves the body running.
    (attempt) => Promise.race([attempt(), clock.delay(ms).then(fail)]),
  ];
  return async (body) => {
    model.start(scope);
    scope.running++;
    try {
      if (ms % 2) await clock.delay(ms % 5);
      await ways[choice](() => body().then(onCommit));
    } finally {
      if (ms % 3) await clock.delay(ms % 3);
      scope.running--;
      onEnd();
    }
  };
}
