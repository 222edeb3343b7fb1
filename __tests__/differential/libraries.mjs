// Monads from outside the runtime. Each kit has `pure` and `err`, and a `run` that gives a Result.
import { require } from "../support/compile.mjs";

const Effect = require("effect/Effect");
const neverthrow = require("neverthrow");

const ok = (value) => ({ ok: true, value });
const err = (error) => ({ ok: false, error });

/** A user's dictionary with no optional member. A value is a function that gives a Result. */
const Plain = {
  pure: (value) => () => ok(value),
  err: (error) => () => err(error),
  empty: () => () => err("empty"),
  from: (thunk) => () => ok(thunk()),
  flatMap: (m, f) => () => {
    const result = m();
    return result.ok ? f(result.value)() : result;
  },
  run: (m) => m(),
};

const Guarded = {
  ...Plain,
  tryWith: (body, handler) => () => {
    try {
      return body()();
    } catch (error) {
      return handler(error)();
    }
  },
  tryFinally: (body, finalizer) => () => {
    const finish = (pending) => Plain.flatMap(finalizer(), () => pending)();
    let result;
    try {
      result = body()();
    } catch (error) {
      return finish(() => {
        throw error;
      });
    }
    return finish(() => result);
  },
};

const Immediate = {
  immediate: true,
  pure: (right) => ({ right }),
  err: (left) => ({ left }),
  empty: () => ({ left: "empty" }),
  flatMap: (m, f) => ("right" in m ? f(m.right) : m),
  run: (m) => ("right" in m ? ok(m.right) : err(m.left)),
};

const results = {
  pure: neverthrow.ok,
  err: neverthrow.err,
  later: neverthrow.okAsync,
  run: (m) => m.match(ok, err),
};

const effects = {
  pure: Effect.succeed,
  err: Effect.fail,
  from: Effect.sync,
  later: (value) => Effect.promise(async () => value),
  run: (m) => Effect.runPromise(Effect.match(m, { onSuccess: ok, onFailure: err })),
};

export const LIBRARIES = { Plain, Guarded, Immediate, results, effects };
