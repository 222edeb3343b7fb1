// Reads the slots of a `MonadType` back out of the values that a block binds.
import type { Kind, MonadType, Source } from "./monad.js";

/**
 * For a monad whose sources have too little in common to be matched as a pattern: it says itself
 * what binding a `this["bound"]` gives.
 */
export interface Unwrapping extends MonadType {
  bound: unknown;
  gives: unknown;
}

/** A value that TypeScript sees only through members that do not exist at run time. */
export interface Opaque<A> {
  readonly "~value": A;
}

/** Everything that a block over `F` can bind. A transformer declares what is under it as `base`. */
export type Bindable<F extends MonadType, A = unknown> = Source<
  F,
  A,
  unknown,
  never,
  F extends { base: infer Base extends MonadType } ? Bindable<Base> : unknown
>;

/** `env` is a parameter, so that a union of these holds the intersection of the environments. */
interface Slots<A, E, R, N> {
  value: A;
  error: E;
  env: (env: R) => void;
  needs: N;
}

// A slot that `M` does not mention would be inferred as `unknown`, so each is also offered its
// neutral type. Testing `M` against `never` instead would not resolve in a generic function.
type SlotsOf<F extends MonadType, M> = M extends unknown
  ? unknown extends M
    ? Slots<M, M, unknown, M>
    : { source: M; slots: Slots<never, never, unknown, never> } extends {
          source: Source<F, infer A, infer E, infer R, infer N>;
          slots: Slots<infer A, infer E, infer R, infer N>;
        }
      ? Slots<A, E, R, N>
      : Slots<unknown, unknown, unknown, unknown>
  : never;

/** What binding an `M` gives. It distributes so that a generic `M` is read by its constraint. */
export type ValueOf<F extends MonadType, M> = F extends Unwrapping
  ? (F & { bound: M })["gives"]
  : unknown extends Kind<F, never>
    ? unknown
    : M extends unknown
      ? SlotsOf<F, M>["value"]
      : never;

/** The type of a computation that binds every member of the union `M` and gives an `A`. */
export type Joined<F extends MonadType, M, A> = Kind<
  F,
  A,
  SlotsOf<F, M>["error"],
  SlotsOf<F, M>["env"] extends (env: infer R) => void ? R : never,
  SlotsOf<F, M>["needs"]
>;
