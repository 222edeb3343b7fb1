// What the runtime makes of a dictionary's own `tryWith` and `tryFinally`.
import type { Dictionary } from "../core/dictionary.js";
import { raise } from "../core/errors.js";

export type Thunk = () => unknown;
/** `Effects` says whether `body` was interrupted. */
type Finalizer = (aborted?: unknown) => unknown;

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
  if (!given) return { tryWith };

  const tryFinally = (body: Thunk, finalizer: Finalizer): unknown => {
    let completed = false;
    let jump: unknown;
    const guarded = () =>
      given(
        () => M.flatMap(body(), (value) => ((completed = true), M.pure(value))),
        (aborted?: unknown) =>
          M.flatMap(finalizer(aborted), (signal) => {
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
