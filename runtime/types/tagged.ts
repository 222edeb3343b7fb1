// Extracts the value and error types of Options and Results.
import type { MemberOf } from "./shapes.js";

/** neverthrow's `Ok` or `Err`, by shape, so that neverthrow need not be installed. */
export interface NeverthrowResult<A = unknown> {
  isOk(): boolean;
  _unsafeUnwrap(): A;
}

/** What `M` holds, if it is an Option or a Result that holds anything. */
export type Held<M> = M extends { some: false } | { ok: false }
  ? never
  : M extends { value: infer A }
    ? A
    : never;

/** The error of `M`, if it is a Result that has one. */
export type Failed<M> = M extends { ok: true } ? never : M extends { error: infer E } ? E : never;

/** The shape `S` with each member's value in its place. The test keeps this name out of hovers. */
export type AllHeld<S> = S extends unknown ? { -readonly [K in keyof S]: Held<S[K]> } : never;

/** Every error of the shape `S`: an array of them, or a record of the fields that failed. */
export type AllFailed<S> = S extends readonly unknown[]
  ? Failed<MemberOf<S>>[]
  : { -readonly [K in keyof S]?: Failed<S[K]> };
