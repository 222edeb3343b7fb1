// What each kind of monad must provide for `try`.

export type Thunk = () => unknown;

/** What a monad that can be interrupted, such as Effect, tells a finalizer. */
export interface Interruption {
  /** Whether the finalizer runs because of an interruption. */
  aborted: boolean;
  /** A finalizer cannot be interrupted. This gives `m`, open to interruption again. */
  restore(m: unknown): unknown;
}

/** A missing member means that the monad cannot have that clause around a bind. */
export interface TryOperations {
  /** Runs `body`, and on an exception `handler`. */
  tryWith?(body: Thunk, handler: (error: unknown) => unknown): unknown;
  /**
   * Runs `body`, and then `finalizer`. It gives the outcome of `body`, unless the finalizer fails or
   * jumps out. A dictionary's own `tryFinally` knows nothing of jumps.
   */
  tryFinally?(body: Thunk, finalizer: (interruption?: Interruption) => unknown): unknown;
}

/** Whether a finalizer's `Exit` is a `return`, `break` or `continue`, which replaces the pending outcome. */
export function jumpsOut(exit: unknown): boolean {
  return Object(exit).next !== undefined;
}
