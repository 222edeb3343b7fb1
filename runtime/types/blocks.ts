// The call signatures of `monadic` and `mdo`. Typed blocks come first: the first signature that
// TypeScript tries decides the type of `$`.
import type { Bindable, Joined, Opaque } from "./inference.js";
import type { AnyMonad, BlockTypeOf, MonadType, OverTask, TypeOf } from "./monad.js";
import type { AsyncSeq } from "../async-seq.js";
import type { Seq, SeqMonad } from "../seq.js";
import type { Bind, BinderOf } from "./binder.js";

// Conditional, so that TypeScript fills in the expected `A` before it widens a returned literal.
// Not `[A] extends [unknown]`, which TypeScript 4.9 takes as a hint to read arrays as tuples.
type Deferred<A, T> = unknown extends A ? T : T;
type Steps<Y, A> = Deferred<A, Generator<Y, A, unknown>>;
type AsyncSteps<Y, A> = Deferred<A, AsyncGenerator<Y, A, unknown>>;

type Bound<Y> = Y extends Bind<infer M> ? M : never;

/**
 * Always resolves to `T`. It lets a declared type, as in `const r: Result<"a"> = mdo(…)`, guide the
 * inference of `A`. TypeScript uses that type before it knows the dictionary, when it cannot find
 * `A` in `T`. It does find `A` in `Shape`, the branch that is never taken.
 */
type Expecting<Pending, T, Shape> = [Pending] extends [unknown] ? T : Shape;
type Holding<A> = A | { value: A } | Opaque<A> | { toArray(): A[] | Promise<A[]> };

/** The short-circuit monads, the sequences, `immediate` dictionaries and all that is over Task. */
type MonadWithAsyncBlocks = AnyMonad &
  ({ readonly "~type"?: MonadType & { async: string } } | { readonly immediate: true } | OverTask);

type AsyncResult<F extends MonadType, M, A> = F extends { async: "promise" }
  ? Promise<Joined<F, M, A>>
  : F extends { async: "action" }
    ? Joined<F, M, A>
    : AsyncSeq<A>;

/** The type expected of a labelled block, or `Default` where nothing is expected. */
type Trusted<M, Default> = [M] extends [never] ? Default : M;

/**
 * An error message, as a string type, for a block that matches no other overload. TypeScript
 * reports only the last overload that it tried. So each list ends with an overload whose parameter
 * has this type, and the user sees the message in the error.
 */
type Mistake<D, Block> = unknown extends Block
  ? Block & Labelled // `Block` is inferred from here, and `Parameters<Monadic>` reads this.
  : Sentence<D, Block>;

// This needs a name. Written inline above, its `unknown` would be narrowed to `Block`.
type Labelled = () => unknown;

type Sentence<D, Block> = Block extends ($: never) => infer Run
  ? Run extends AsyncGenerator<infer Y, unknown, never>
    ? D extends MonadWithAsyncBlocks
      ? YieldMistake<Y>
      : "This monad has no async blocks. Remove async, or use a stack over Task."
    : Run extends Generator<infer Y, unknown, never>
      ? YieldMistake<Y>
      : "A block that takes $ is a generator: write function* ($)."
  : "A block is a function* ($), or has labels, and gives the type named.";

type YieldMistake<Y> = [Y] extends [Bind<unknown>]
  ? "A block takes one parameter, $, whose type is best left to inference."
  : "Every yield in a block is a bind: write yield* $(m), with the * and the $.";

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
  /** Takes no block: it says what is wrong with one. */
  <Block>(block: Mistake<SeqMonad, Block>): Seq<unknown>;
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
  ): Expecting<D, AsyncResult<BlockTypeOf<D>, Bound<Y>, A>, Promise<Holding<A>> | Opaque<A>>;
  /** A labelled block. TypeScript cannot see what it gives, and takes the caller's word. */
  <
    D extends MonadWithAsyncBlocks,
    M extends AsyncResult<BlockTypeOf<D>, Bindable<TypeOf<D>>, unknown> = never,
  >(
    monad: D,
    block: () => Promise<unknown>,
  ): Trusted<M, AsyncResult<BlockTypeOf<D>, unknown, unknown>>;
  /** A labelled block. TypeScript cannot see what it gives, and takes the caller's word. */
  <D extends AnyMonad, M extends Joined<TypeOf<D>, Bindable<TypeOf<D>>, unknown> = never>(
    monad: D,
    block: () => unknown,
  ): Trusted<M, Joined<TypeOf<D>, unknown, unknown>>;
  /** Takes no block: it says what is wrong with one. */
  // The optional parameter makes this a fourth candidate for a call with three arguments. Before
  // TypeScript 7, if only three overloads fail, all three errors are shown and not just the last.
  <D extends AnyMonad, Block>(monad: D, block: Mistake<D, Block>, nothing?: never): unknown;

  /** Runs the block in the monad of the dictionary, with `self` as its `this`. */
  <D extends AnyMonad, This, A, Y extends Bind<unknown> = never>(
    monad: D,
    self: This,
    block: (this: This, $: BinderOf<D>) => Steps<Y, A>,
  ): Expecting<D, Joined<TypeOf<D>, Bound<Y>, A>, Holding<A>>;
  /** Runs the async block in the monad of the dictionary, with `self` as its `this`. */
  <D extends MonadWithAsyncBlocks, This, A, Y extends Bind<unknown> = never>(
    monad: D,
    self: This,
    block: (this: This, $: BinderOf<D>) => AsyncSteps<Y, A>,
  ): Expecting<D, AsyncResult<BlockTypeOf<D>, Bound<Y>, A>, Promise<Holding<A>> | Opaque<A>>;
  /** Takes no block: it says what is wrong with one. */
  <D extends AnyMonad, Block>(monad: D, self: unknown, block: Mistake<D, Block>): unknown;
}
