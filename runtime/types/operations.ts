// The types of each layer's operations, such as Reader's `ask`. They are generic in `F`, which is
// either that monad itself or any stack that contains it.
import type { AsyncSeqSource } from "../sequences/async/sequence.js";
import type { SeqSource, Wrapper } from "../sequences/shared/sources.js";
import type { Narrow, Result } from "../result.js";
import type { Bindable, Joined, ValueOf, Values } from "./inference.js";
import type { At, EnvAt, ErrorAt, LayerOf, Layers } from "./layers.js";
import type { Kind, MonadType } from "./monad.js";
import type { Listed, MemberOf, Shape } from "./shapes.js";
import type { Failed, Held, NeverthrowResult } from "./tagged.js";

export interface Asking<F extends MonadType> {
  ask<R>(): At<F, "Reader", R, never, R>;
  asks<R, A>(f: (env: R) => A): At<F, "Reader", A, never, R>;
}

export interface Localising<F extends MonadType> {
  /** Runs `m` in the environment that `f` makes. */
  local<R, M extends Bindable<F>>(
    f: (env: R) => EnvAt<F, M>,
    m: M,
  ): At<F, "Reader", ValueOf<F, M>, never, R, M>;
}

export interface Stateful<F extends MonadType> {
  get<S>(): At<F, "State", S, never, S>;
  gets<S, A>(f: (state: S) => A): At<F, "State", A, never, S>;
  put<S>(state: S): At<F, "State", void, never, S>;
  modify<S>(f: (state: S) => S): At<F, "State", void, never, S>;
}

export interface Telling<F extends MonadType> {
  tell(output: LayerOf<F, "Writer"> extends { output: infer W } ? W : never): Kind<F, void>;
}

/** The type of a callback's result, as the monad uses it. Over Task it is awaited. */
type Settled<F, T> = "Task" extends Layers<F> ? Awaited<T> : T;
type Eventually<F, T> = "Task" extends Layers<F> ? T | PromiseLike<T> : T;

export interface Failing<F extends MonadType> {
  err<E extends Narrow>(error: E & Narrow): At<F, "Result", never, E, unknown>;
  err<E>(error: E): At<F, "Result", never, E, unknown>;
  /** Recovers from an `err` in `m`. Exceptions pass through. */
  catchError<M extends Bindable<F>, Next extends Bindable<F>>(
    m: M,
    f: (error: ErrorAt<F, M>) => Next,
  ): Joined<F, At<F, "Result", never, never, unknown, M> | Next, ValueOf<F, M | Next>>;
  /** `m`, with `f` applied to its `err`. Exceptions pass through. */
  mapError<M extends Bindable<F>, E extends Narrow>(
    m: M,
    f: (error: ErrorAt<F, M>) => E & Narrow,
  ): At<F, "Result", ValueOf<F, M>, E, unknown, M>;
  mapError<M extends Bindable<F>, E>(
    m: M,
    f: (error: ErrorAt<F, M>) => E,
  ): At<F, "Result", ValueOf<F, M>, E, unknown, M>;
  /** Takes the Result that `thunk` gives. Over Task, that may be a promise of one. */
  fromResult<M extends Eventually<F, Result<unknown, unknown> | NeverthrowResult>>(
    thunk: () => M,
  ): At<F, "Result", Held<Awaited<M>>, Failed<Awaited<M>>, unknown>;
}

/**
 * `acquire` and `release` may each return an action, which is run, or a plain value. These are the
 * actions.
 */
type Runnable<F extends MonadType> = Exclude<Bindable<F>, NeverthrowResult>;
type ActionsIn<F extends MonadType, T> = unknown extends T ? never : Extract<T, Runnable<F>>;
type Given<F extends MonadType, T> = T extends Runnable<F> ? ValueOf<F, T> : T;
type Acquired<F, Acquire> = Acquire extends () => infer T ? Settled<F, T> : Acquire;

export interface Bracketing<F extends MonadType> {
  /** Acquires a resource and uses it, then releases it however `use` ends. */
  bracket<Acquire extends Runnable<F> | (() => unknown), Release, Use extends Bindable<F>>(
    acquire: Acquire,
    release: (resource: Given<F, Acquired<F, Acquire>>) => Release,
    use: (resource: Given<F, Acquired<F, Acquire>>) => Use,
  ): Joined<
    F,
    ActionsIn<F, Acquired<F, Acquire>> | ActionsIn<F, Settled<F, Release>> | Use,
    ValueOf<F, Use>
  >;
}

export interface Performing<F extends MonadType> {
  from<A>(thunk: () => A): Kind<F, A>;
}

/** The platform's `AbortSignal`, or what the runtime needs of one where no library declares it. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Declared } }
  ? Declared
  : {
      readonly aborted: boolean;
      readonly reason?: unknown;
      addEventListener(type: "abort", listener: () => void): void;
      removeEventListener(type: "abort", listener: () => void): void;
    };

/**
 * Lets `abortable` be passed to `map` and the like, which pass an index or a key as a second
 * argument.
 */
type CallbackArgument = PropertyKey | boolean | bigint | null;

export interface Waiting<F extends MonadType> {
  /** Calls `thunk`, and awaits what it gives. */
  from<A>(thunk: () => A | PromiseLike<A>): Kind<F, A>;
  /**
   * As `from`, with a signal that aborts if the task is stopped, even after this step. With `wait`,
   * a stop also waits for the promise to settle.
   */
  abortable<A>(
    start: (signal: Signal) => A | PromiseLike<A>,
    options?: (object & { wait?: boolean | undefined }) | CallbackArgument,
  ): Kind<F, A>;
  /** A signal that aborts if the task is stopped. */
  signal(): Kind<F, Signal>;
  /** `m`, run again after an exception, or an `err` that `whenError` accepts. Never after a stop. */
  retry<M extends Bindable<F>>(
    m: M,
    options: {
      /** The most times that `m` runs, the first one included. */
      attempts: number;
      /** The pause in milliseconds, or a function that gives it from the attempt that failed, from 1. */
      delay?: number | ((attempt: number) => number) | undefined;
      /** Whether to try again after this exception. With none, every exception is retried. */
      when?: ((error: unknown) => unknown) | undefined;
      /** Whether to try again after this `err`. With none, no `err` is retried. */
      whenError?:
        ("Result" extends Layers<F> ? (error: ErrorAt<F, M>) => unknown : never) | undefined;
    },
  ): Joined<F, M, ValueOf<F, M>>;
  sleep(ms: number): Kind<F, void>;
  /** `m`, or an exception whose `name` is `TimeoutError` once `m` has been stopped. */
  timeout<M extends Bindable<F>>(m: M, ms: number): Joined<F, M, ValueOf<F, M>>;
}

/** Where `use` asks for no resource, `body` may be called with none. */
type Body<R> = ((resource: R) => Promise<unknown>) &
  (unknown extends R ? () => Promise<unknown> : unknown);

export interface Concurrent<F extends MonadType> {
  /**
   * Every value of an array, a record or an iterable, run side by side. A failure stops the others.
   * An iterable, which may be async, is read only as members start.
   */
  all<S extends Shape<S, Bindable<F>> | Iterable<Bindable<F>> | AsyncIterable<Bindable<F>>>(
    shape: S,
    options?: { concurrency?: number | undefined },
  ): Joined<F, MemberOf<Listed<S>>, Values<F, Listed<S>>>;
  /** The first outcome. It stops the others. */
  race<S extends Shape<S, Bindable<F>>>(tasks: S): Joined<F, MemberOf<S>, ValueOf<F, MemberOf<S>>>;
  /**
   * Runs `use(resource)` inside another library's callback, `body(resource)`, whose promise rejects
   * unless the action gives a value. This waits for `wrap`, and has the action's outcome.
   */
  within<R, M extends Bindable<F>>(
    wrap: (body: Body<R>) => unknown,
    use: (resource: R) => M,
  ): Joined<F, M, ValueOf<F, M>>;
}

export interface Enumerating<F extends MonadType> {
  /** Zero items or one, from a Result or an Option of neverthrow or Effect. */
  from<A>(source: Wrapper<A>): Kind<F, A>;
  /** The items of `source`, which is read again each time the result is. */
  from<A>(source: SeqSource<A>): Kind<F, A>;
  /** One item, released when whatever follows it is done, however that ends. */
  bracket<A>(acquire: () => A, release: (resource: A) => unknown): Kind<F, A>;
}

export interface Streaming<F extends MonadType> {
  /** Zero items or one, from a Result or an Option of neverthrow or Effect. */
  from<A>(source: Wrapper<A | PromiseLike<A>>): Kind<F, A>;
  /** The items of `source`, which is read again each time the result is. */
  from<A>(source: AsyncSeqSource<A>): Kind<F, A>;
  /** One item, released when whatever follows it is done, however that ends. */
  bracket<A>(acquire: () => A | PromiseLike<A>, release: (resource: A) => unknown): Kind<F, A>;
}
