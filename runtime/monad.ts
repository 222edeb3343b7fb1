/// <reference lib="es2018" preserve="true" />

/**
 * Describes a monad to TypeScript. Extend it and write `type` in terms of the slots:
 *
 *     interface BoxType extends MonadType { type: Box<this["value"]> }
 */
export interface MonadType {
  /** What a bind gives. */
  value: unknown;
  /** Joined over a block's binds as a union. */
  error: unknown;
  /** Joined over a block's binds as an intersection. */
  env: unknown;
  /** For transformers: the lifted values, joined as a union. */
  lifted: unknown;
  /** The monadic type. Declare `source` beside it if a bind accepts more than this. */
  type: unknown;
}

type Filled<F, A, E, R, L> = F & { value: A; error: E; env: R; lifted: L };

/** The monadic type of `F`, with its slots filled. */
export type Kind<F extends MonadType, A, E = never, R = unknown, L = never> = Filled<
  F,
  A,
  E,
  R,
  L
>["type"];

type Source<F extends MonadType, A, E, R, L> = F extends { source: unknown }
  ? Filled<F, A, E, R, L>["source"]
  : Kind<F, A, E, R, L>;

/** Everything that a block over `F` can bind. */
export type Bindable<F extends MonadType, A = unknown> = Source<F, A, unknown, never, unknown>;

// A slot with nothing to infer from would come out as `unknown`, so each tries `never` first.
export type ValueOf<F extends MonadType, M> =
  M extends Source<F, never, unknown, never, unknown>
    ? never
    : M extends Source<F, infer A, unknown, never, unknown>
      ? A
      : unknown;

type ErrorOf<F extends MonadType, M> =
  M extends Source<F, unknown, never, never, unknown>
    ? never
    : M extends Source<F, unknown, infer E, never, unknown>
      ? E
      : unknown;

type EnvOf<F extends MonadType, M> = (
  M extends Source<F, unknown, unknown, infer R, unknown> ? (env: R) => void : never
) extends (env: infer All) => void
  ? All
  : never;

type LiftedOf<F extends MonadType, M> =
  M extends Source<F, unknown, unknown, never, never>
    ? never
    : M extends Source<F, unknown, unknown, never, infer L>
      ? L
      : unknown;

/** The type of a computation that binds every member of the union `M` and gives an `A`. */
export type Joined<F extends MonadType, M, A> = Kind<
  F,
  A,
  ErrorOf<F, M>,
  EnvOf<F, M>,
  LiftedOf<F, M>
>;

/** A dictionary: all that `mdo` needs to know about a monad. */
export interface Monad<F extends MonadType = MonadType> {
  pure<A>(value: A): Kind<F, A>;
  flatMap<A, B, E = never, R = unknown, L = never, E2 = never, R2 = unknown, L2 = never>(
    m: Source<F, A, E, R, L>,
    f: (value: A) => Source<F, B, E2, R2, L2>,
  ): Kind<F, B, E | E2, R & R2, L | L2>;
  map?<A, B, E = never, R = unknown, L = never>(
    m: Source<F, A, E, R, L>,
    f: (value: A) => B,
  ): Kind<F, B, E, R, L>;
  empty?(): Kind<F, never>;
  plus?<A, B = A, E = never, R = unknown, L = never, E2 = never, R2 = unknown, L2 = never>(
    first: Source<F, A, E, R, L>,
    second: Source<F, B, E2, R2, L2>,
  ): Kind<F, A | B, E | E2, R & R2, L | L2>;
  defer?<A, E = never, R = unknown, L = never>(
    thunk: () => Source<F, A, E, R, L>,
  ): Kind<F, A, E, R, L>;
  /** Never set: it carries `F` for inference. */
  readonly "~type"?: F;
}

/** A dictionary that has the optional members `Has`, and none of the others. */
export type MonadWith<F extends MonadType, Has extends keyof Monad<F>> = Pick<
  Monad<F>,
  "pure" | "flatMap" | "~type"
> &
  Required<Pick<Monad<F>, Has>>;

/** The least that identifies a dictionary; comparing whole generic signatures slows inference. */
export interface MonadOf<F extends MonadType> {
  pure: (value: never) => unknown;
  flatMap: (m: never, f: never) => unknown;
  readonly "~type"?: F;
}
