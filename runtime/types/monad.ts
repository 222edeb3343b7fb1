/// <reference lib="es2018" preserve="true" />

/**
 * Describes a monad to TypeScript. Extend it and write `type` in terms of the other members:
 *
 *     interface BoxType extends MonadType { type: Box<this["value"]> }
 */
export interface MonadType {
  /** What a bind gives. */
  value: unknown;
  /** Joined over a block's binds as a union. */
  error: unknown;
  /** Joined as an intersection, like the environment of a Reader. */
  env: unknown;
  /** Joined as a second union, like the requirements of an Effect. */
  needs: unknown;
  /** The monadic type. */
  type: unknown;
}

/**
 * For a monad whose slots cannot be inferred by matching against its `type`, such as Nullable. It
 * computes the bound value itself: binding a `this["bound"]` gives a `this["gives"]`.
 */
export interface Unwrapping extends MonadType {
  bound: unknown;
  gives: unknown;
}

// Applies `F` to type arguments. In an intersection, `this` means the whole intersection. So in
// `(BoxType & { value: number })["type"]`, `Box<this["value"]>` resolves to `Box<number>`.
type Filled<F, A, E, R, N> = F & { value: A; error: E; env: R; needs: N };

/** The monadic type of `F`, with its slots filled. */
export type Kind<F extends MonadType, A, E = never, R = unknown, N = never> = Filled<
  F,
  A,
  E,
  R,
  N
>["type"];

/** What a bind accepts. A monad that accepts more than its `type` declares that as `source`. */
export type Source<F extends MonadType, A, E, R, N> = F extends { source: unknown }
  ? Filled<F, A, E, R, N>["source"]
  : Kind<F, A, E, R, N>;

interface Members<F extends MonadType> {
  pure<A>(value: A): Kind<F, A>;
  flatMap<A, B, E = never, R = unknown, N = never, E2 = never, R2 = unknown, N2 = never>(
    m: Source<F, A, E, R, N>,
    f: (value: A) => Source<F, B, E2, R2, N2>,
  ): Kind<F, B, E | E2, R & R2, N | N2>;
  map<A, B, E = never, R = unknown, N = never>(
    m: Source<F, A, E, R, N>,
    f: (value: A) => B,
  ): Kind<F, B, E, R, N>;
  empty(): Kind<F, never>;
  plus<A, B = A, E = never, R = unknown, N = never, E2 = never, R2 = unknown, N2 = never>(
    first: Source<F, A, E, R, N>,
    second: Source<F, B, E2, R2, N2>,
  ): Kind<F, A | B, E | E2, R & R2, N | N2>;
  defer<A, E = never, R = unknown, N = never>(
    thunk: () => Source<F, A, E, R, N>,
  ): Kind<F, A, E, R, N>;
  /** `flatMap` calls back at once, or never. It gives blocks `try` and `async`. */
  readonly immediate: true;
  /** Runs `body()`, and on an exception `handler(error)`. It gives blocks `catch`. */
  tryWith<A, B = A, E = never, R = unknown, N = never, E2 = never, R2 = unknown, N2 = never>(
    body: () => Source<F, A, E, R, N>,
    handler: (error: unknown) => Source<F, B, E2, R2, N2>,
  ): Kind<F, A | B, E | E2, R & R2, N | N2>;
  /** Runs `body()`, then `finalizer()` however that ends. It gives blocks `finally`. */
  tryFinally<A, B, E = never, R = unknown, N = never, E2 = never, R2 = unknown, N2 = never>(
    body: () => Source<F, A, E, R, N>,
    finalizer: () => Source<F, B, E2, R2, N2>,
  ): Kind<F, A, E | E2, R & R2, N | N2>;
  /** Never set: it carries `F` for inference. */
  readonly "~type"?: F;
}

/** A dictionary for the monad that `F` describes: `pure`, `flatMap`, and the members in `Has`. */
export type Monad<
  F extends MonadType = MonadType,
  Has extends "map" | "empty" | "plus" | "defer" | "immediate" | "tryWith" | "tryFinally" = never,
> = { [Name in keyof Pick<Members<F>, "pure" | "flatMap" | "~type" | Has>]: Members<F>[Name] };

/**
 * The constraint for any dictionary. It is loose, since comparing generic signatures slows
 * inference.
 */
export interface AnyMonad {
  pure: (value: never) => unknown;
  flatMap: (m: never, f: never) => unknown;
  readonly "~type"?: MonadType;
}

/** The description that the dictionary `D` carries. With none, everything is `unknown`. */
export type TypeOf<D extends AnyMonad> = "~type" extends keyof D
  ? NonNullable<D["~type"]>
  : MonadType;

/** The dictionary of Task, or of a stack over it. Only they have these operations. */
export interface OverTask {
  abortable: unknown;
  sleep: unknown;
}

/** `TypeOf<D>`, with what an async block gives if `D` is `immediate`, or is over Task. */
export type BlockTypeOf<D extends AnyMonad> = D extends { immediate: infer Flag }
  ? true extends Flag
    ? TypeOf<D> & { async: "promise" }
    : TypeOf<D>
  : D extends OverTask
    ? TypeOf<D> & { async: "action" }
    : TypeOf<D>;
