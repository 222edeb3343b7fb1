// `try` in a monad whose `flatMap` calls back at once, or never. The whole body has run by the time
// that it returns, so JavaScript's own `try` sees every exception.
import type { Dictionary } from "../core/dictionary.js";
import { raise } from "../core/errors.js";
import { jumpsOut, type Thunk, type TryOperations } from "./operations.js";

export function immediateTry(M: Dictionary): TryOperations {
  return {
    tryWith(body, handler) {
      try {
        return body();
      } catch (error) {
        return handler(error);
      }
    },
    tryFinally(body, finalizer) {
      const finalize = (pending: Thunk) =>
        M.flatMap(finalizer(), (exit) => (jumpsOut(exit) ? M.pure(exit) : pending()));
      let result: unknown;
      try {
        result = body();
      } catch (error) {
        return finalize(() => raise(error));
      }
      return finalize(() => result);
    },
  };
}
