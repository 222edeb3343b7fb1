// The call signatures of `monadic` and `mdo`. Typed blocks come first: the first signature that
// TypeScript tries decides the type of `$`.
import type { Bindable, Joined, Opaque } from "../inference.js";
import type { AnyMonad, MonadType, TypeOf } from "../monad.js";
import type { AsyncSeq } from "../seq/async-seq.js";
import type { Seq, SeqMonad } from "../seq/seq.js";
import type { Bind, BinderOf } from "./binder.js";

// Conditional, so that TypeScript fills in the expected `A` before it widens a returned literal.
// Not `[A] extends [unknown]`, which TypeScript 4.9 takes as a hint to read arrays as tuples.
type Deferred<A, T> = unknown extends A ? T : T;
type Steps<Y, A> = Deferred<A, Generator<Y, A, unknown>>;
type AsyncSteps<Y, A> = Deferred<A, AsyncGenerator<Y, A, unknown>>;

type Bound<Y> = Y extends Bind<infer M> ? M : never;

/**
 * Always `T`. TypeScript reads the type expected of a call before it knows the dictionary, so the
 * branch that is never taken shows it where an `A` may be found.
 */
type Expecting<Pending, T, Shape> = [Pending] extends [unknown] ? T : Shape;
type Holding<A> = A | { value: A } | Opaque<A> | { toArray(): A[] | Promise<A[]> };

/** Only the short-circuit monads and the sequences have async blocks. */
interface MonadWithAsyncBlocks extends AnyMonad {
  readonly "~type"?: MonadType & { async: string };
}

type AsyncResult<F extends MonadType, M, A> = F extends { async: "promise" }
  ? Promise<Joined<F, M, A>>
  : AsyncSeq<A>;

/** The type expected of a labelled block, or `Default` where nothing is expected. */
type Trusted<M, Default> = [M] extends [never] ? Default : M;

export interface Monadic {
  /** A lazy sequence of what the block returns, for every way through its binds. */
  <A, Y extends Bind<unknown> = never>(
    block: ($: BinderOf<SeqMonad>) => Steps<Y, A>,
  ): Expecting<Y, Seq<A>, Holding<A>>;
  /** A lazy async sequence of what the block returns, for every way through its binds. */
  <A>(block: ($: BinderOf<SeqMonad>) => AsyncSteps<Bind<unknown>, A>): AsyncSeq<A>;
  /** A labelled block. TypeScript cannot see what it gives, and takes the caller's word. */
  <A>(block: () => Promise<unknown>): AsyncSeq<A>;
  /** A labelled block. TypeScript cannot see what it gives, and takes the caller's word. */
  <A>(block: () => unknown): Seq<A>;
}

export interface Mdo extends Monadic {
  /** Runs the block in the monad of the dictionary. */
  <D extends AnyMonad, A, Y extends Bind<unknown> = never>(
    monad: D,
    block: ($: BinderOf<D>) => Steps<Y, A>,
  ): Expecting<D, Joined<TypeOf<D>, Bound<Y>, A>, Holding<A>>;
  /** Runs the async block in the monad of the dictionary. */
  <D extends MonadWithAsyncBlocks, A, Y extends Bind<unknown> = never>(
    monad: D,
    block: ($: BinderOf<D>) => AsyncSteps<Y, A>,
  ): Expecting<D, AsyncResult<TypeOf<D>, Bound<Y>, A>, Promise<Holding<A>>>;
  /** A labelled block. TypeScript cannot see what it gives, and takes the caller's word. */
  <
    D extends MonadWithAsyncBlocks,
    M extends AsyncResult<TypeOf<D>, Bindable<TypeOf<D>>, unknown> = never,
  >(
    monad: D,
    block: () => Promise<unknown>,
  ): Trusted<M, AsyncResult<TypeOf<D>, unknown, unknown>>;
  /** A labelled block. TypeScript cannot see what it gives, and takes the caller's word. */
  <D extends AnyMonad, M extends Joined<TypeOf<D>, Bindable<TypeOf<D>>, unknown> = never>(
    monad: D,
    block: () => unknown,
  ): Trusted<M, Joined<TypeOf<D>, unknown, unknown>>;
}
