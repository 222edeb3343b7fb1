// The blocks that random tasks are made of. They are run compiled, as async blocks, and on the driver.
const { mdo } = require("monadic.macro");

module.exports = (App) => ({
  steps: (step, children) =>
    mdo(App, function* ($) {
      for (const child of children) {
        step();
        yield* $(child());
      }
      step();
    }),

  // In an async block, this is one of the block's own `await`s.
  promise: (step, start) =>
    mdo(App, function* ($) {
      yield* $(App.from(() => start()));
      step();
    }),

  /** A worker, which goes on after a job has thrown. */
  loop: (goesOn, job) =>
    mdo(App, function* ($) {
      while (goesOn()) {
        try {
          yield* $(job());
        } catch {
          continue;
        }
      }
    }),

  spin: (goesOn, m) =>
    mdo(App, function* ($) {
      yield* $(App.sleep(0));
      while (goesOn()) yield* $(m);
    }),

  catch: (step, child, handler) =>
    mdo(App, function* ($) {
      try {
        yield* $(child());
      } catch {
        yield* $(handler());
      }
      step();
    }),

  finally: (step, open, child, close) =>
    mdo(App, function* ($) {
      open();
      try {
        yield* $(child());
      } finally {
        yield* $(close());
      }
      step();
    }),

  /** A `finally` that jumps out of whatever is under way. */
  jump: (step, child) =>
    mdo(App, function* ($) {
      for (let round = 0; round < 2; round++) {
        step();
        try {
          yield* $(child());
        } finally {
          // eslint-disable-next-line no-unsafe-finally
          continue;
        }
      }
    }),

  /** Tells `end` how `m` ended: with "value", "stop", or what it failed with. */
  observed: (begin, m, end) =>
    mdo(App, function* ($) {
      let outcome = "stop";
      begin();
      try {
        yield* $(App.catchError(m(), (error) => App.err((outcome = error))));
        outcome = "value";
      } catch (error) {
        throw (outcome = error);
      } finally {
        end(outcome);
      }
    }),
});
