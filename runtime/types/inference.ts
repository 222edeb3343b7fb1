// Infers a block's type from the values that it binds. The slots of a `MonadType` are its `value`,
// `error`, `env` and `needs`. These types extract the slots from each bound value, and combine
// them:
//
//   binds Result<A, "x"> and Result<B, "y">, and returns C      Result<C, "x" | "y">
import type { Option } from "../option.js";
import type { Result } from "../result.js";
import type { Kind, MonadType, Source, Unwrapping } from "./monad.js";
import type { Failed, Held, NeverthrowResult } from "./tagged.js";

/** An action's type. The member does not exist at run time, and only carries `A`. */
export interface Opaque<A> {
  readonly "~value": A;
}

/**
 * One of the runtime's transformers, over the monad `base`. Its `needs` slot collects the types of
 * the `base` values that a block binds. `layer` is its name, such as "Result". Every monad whose
 * values the runtime can recognise has a `layer`.
 */
export interface Transformer<Base extends MonadType = MonadType> extends MonadType {
  layer: string;
  base: Base;
}

/** The values of `F` itself. */
export type Own<F extends MonadType, A = unknown> = Source<
  F,
  A,
  unknown,
  never,
  F extends { base: infer Base extends MonadType } ? Own<Base> : unknown
>;

/** Everything that a block over `F` can bind. */
export type Bindable<F extends MonadType, A = unknown> =
  F extends Transformer<infer Base> ? Own<F, A> | Plain<F, A> | Underneath<Base, A> : Own<F, A>;

/** The plain Results or Options that the top layer of `F` can bind. */
type Plain<F, A = unknown> = F extends { layer: "Result" }
  ? Result<A, unknown> | NeverthrowResult<A>
  : F extends { layer: "Option" }
    ? Option<A>
    : never;

type Underneath<Base extends MonadType, A = unknown> = Base extends { layer: string }
  ? Bindable<Base, A>
  : never;

/**
 * `env` is a function's parameter, so that inferring it from a union of these gives an
 * intersection.
 */
interface Slots<A, E, R, N> {
  value: A;
  error: E;
  env: (env: R) => void;
  needs: N;
}

// The slots of `M`. One that `M` does not use would be inferred as `unknown`, so `slots` gives each
// a second candidate that changes nothing, such as `never` for the error. A test of `M` against
// `never` would not do, because it stays unresolved in a generic function.
type Matched<F extends MonadType, M> = {
  source: M;
  slots: Slots<never, never, unknown, never>;
} extends {
  source: Source<F, infer A, infer E, infer R, infer N>;
  slots: Slots<infer A, infer E, infer R, infer N>;
}
  ? Slots<A, E, R, N>
  : Slots<unknown, unknown, unknown, unknown>;

// `Own` is asked last, since it would not resolve where the monad underneath is a type parameter.
type IsLifted<F extends MonadType, Base extends MonadType, M> =
  M extends Underneath<Base> ? (M extends Own<F> ? false : true) : false;

/** The slots of `M` in a stack. `M` belongs to the outermost layer that can bind it. */
type Placed<F extends MonadType, Base extends MonadType, M> =
  M extends Plain<F>
    ? Slots<Held<M>, Failed<M>, unknown, never>
    : IsLifted<F, Base, M> extends true
      ? Slots<ValueOf<Base, M>, never, unknown, M>
      : Matched<F, M>;

type SlotsOf<F extends MonadType, M> = M extends unknown
  ? unknown extends M
    ? Slots<M, M, unknown, M>
    : F extends Transformer<infer Base>
      ? Placed<F, Base, M>
      : Matched<F, M>
  : never;

export type ErrorOf<F extends MonadType, M> = SlotsOf<F, M>["error"];
export type EnvOf<F extends MonadType, M> = SlotsOf<F, M>["env"] extends (env: infer R) => void
  ? R
  : never;
export type NeedsOf<F extends MonadType, M> = SlotsOf<F, M>["needs"];

/** What binding an `M` gives. It distributes so that a generic `M` is read by its constraint. */
export type ValueOf<F extends MonadType, M> = F extends Unwrapping
  ? (F & { bound: M })["gives"]
  : unknown extends Kind<F, never>
    ? unknown
    : M extends unknown
      ? SlotsOf<F, M>["value"]
      : never;

/** The shape `S` with each member's value in its place. The test keeps this alias's name out of hovers. */
export type Values<F extends MonadType, S> = S extends unknown
  ? { -readonly [K in keyof S]: ValueOf<F, Required<S>[K]> }
  : never;

/** The type of a computation that binds every member of the union `M` and gives an `A`. */
export type Joined<F extends MonadType, M, A> = Kind<
  F,
  A,
  ErrorOf<F, M>,
  EnvOf<F, M>,
  NeedsOf<F, M>
>;
