// Reads the slots of a `MonadType` back out of the values that a block binds.
import type { Option } from "../option.js";
import type { Result } from "../result.js";
import type { Kind, MonadType, Source } from "./monad.js";
import type { Failed, Held, NeverthrowResult } from "./tagged.js";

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

/**
 * One of the runtime's transformers. Its `needs` are the values of `base` that it has lifted. Like
 * each monad whose values the runtime can recognise, it has a name, `layer`.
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

/** The plain data that the top layer of `F` takes. */
type Plain<F, A = unknown> = F extends { layer: "Result" }
  ? Result<A, unknown> | NeverthrowResult<A>
  : F extends { layer: "Option" }
    ? Option<A>
    : never;

type Underneath<Base extends MonadType, A = unknown> = Base extends { layer: string }
  ? Bindable<Base, A>
  : never;

/** `env` is a parameter, so that a union of these holds the intersection of the environments. */
interface Slots<A, E, R, N> {
  value: A;
  error: E;
  env: (env: R) => void;
  needs: N;
}

// A slot that `M` does not mention would be inferred as `unknown`, so each is also offered its
// neutral type. Testing `M` against `never` instead would not resolve in a generic function.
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

/** The outermost layer that fits takes `M`. */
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

/** The type of a computation that binds every member of the union `M` and gives an `A`. */
export type Joined<F extends MonadType, M, A> = Kind<
  F,
  A,
  ErrorOf<F, M>,
  EnvOf<F, M>,
  NeedsOf<F, M>
>;
