// What the runtime makes of a dictionary's own `tryWith` and `tryFinally`.
import type { Dictionary } from "../core/dictionary.js";
import { raise } from "../core/errors.js";

export type Thunk = () => unknown;

/** What a monad that can be interrupted tells a finalizer, which it shields. */
export interface Ending {
  aborted: boolean;
  /** `m`, open to interruption again. */
  restore(m: unknown): unknown;
}

type Finalizer = (ending?: Ending) => unknown;

export interface Control {
  tryWith?(body: Thunk, handler: (error: unknown) => unknown): unknown;
  /** Unlike a dictionary's, this gives the finalizer's signal where that `overrides`. */
  tryFinally?(body: Thunk, finalizer: Finalizer): unknown;
}

/** Whether a finalizer ended in a jump, which replaces the pending outcome. */
export function overrides(signal: unknown): boolean {
  return Object(signal).next !== undefined;
}

export function givenControl(M: Dictionary): Control {
  const tryWith = M.tryWith?.bind(M);
  const given = M.tryFinally?.bind(M);
  // `Effects` has its own, since an interruption would carry off the exception thrown below.
  const own: Control["tryFinally"] = Object(M.tryFinally).control;
  if (own || !given) return { tryWith, tryFinally: own };

  const tryFinally = (body: Thunk, finalizer: Finalizer): unknown => {
    let completed = false;
    let jump: unknown;
    const guarded = () =>
      given(
        () => M.flatMap(body(), (value) => ((completed = true), M.pure(value))),
        () =>
          M.flatMap(finalizer(), (signal) => {
            if (!overrides(signal)) return M.pure(true);
            jump = signal;
            if (completed) return M.pure(true);
            // Nothing but an exception can take the place of a failure.
            throw tryWith ? jump : new TypeError("A jump out of finally needs tryWith().");
          }),
      );
    const caught = (error: unknown) => (jump && error === jump ? M.pure(true) : raise(error));
    return M.flatMap(tryWith ? tryWith(guarded, caught) : guarded(), (value) =>
      M.pure(jump ?? value),
    );
  };
  return { tryWith, tryFinally };
}
