// A `for…of` loop around a bind must close its iterator however it ends: by a jump, an exception or a
// short circuit. Each kind of monad has its own way to see that.
import type { Dictionary, Traits } from "../core/dictionary.js";
import { raise } from "../core/errors.js";
import { isImmediate } from "./immediate.js";

/** A function that runs a body in `M` and then a release, if `M` can tell when the body has ended. */
export function closerOf(M: Dictionary): Traits["ensure"] {
  const { traits } = M.flatMap;
  if (traits?.ensure || traits?.layer) return traits.ensure;
  if (isImmediate(M)) {
    return (body, release) => {
      const result = releaseOnThrow(body, release);
      release();
      return result;
    };
  }
  if (!M.tryFinally) return undefined;
  return (body, release) => {
    // Closing twice does nothing.
    const caught = (error: unknown) => releaseOnThrow(() => raise(error), release);
    return M.tryFinally?.(
      () => (M.tryWith ? M.tryWith(body, caught) : body()),
      () => (release(), M.pure(true)),
    );
  };
}

/** As when `for…of` closes an iterator, an error from `body` wins over one from `release`. */
export function releaseOnThrow<T>(body: () => T, release: () => unknown): T {
  try {
    return body();
  } catch (error) {
    try {
      release();
    } catch {
      // The first error is the cause, so it is the one reported.
    }
    throw error;
  }
}
