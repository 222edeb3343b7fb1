// Closing a loop's iterator, however the loop ends.
import type { Dictionary, Traits } from "../core/dictionary.js";
import { raise } from "../core/errors.js";
import { isImmediate } from "./immediate.js";

/** The monad's `Traits.ensure`, where it has a way to see a computation end. */
export function ensureOf(M: Dictionary): Traits["ensure"] {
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
