import type { Bindable, Joined, MonadOf, MonadType, ValueOf } from "../monad.js";
import type { AsyncSeqType } from "../seq/async-seq.js";
import type { AsyncSeq } from "../seq/async-sequence.js";
import type { SeqType } from "../seq/seq.js";
import type { Seq } from "../seq/sequence.js";

/** What a block yields: a record, for inference, that it binds an `M`. */
export interface Bind<M> {
  readonly "~binds": M;
}

/** `yield*` of it gives an `A`. It poses as an array because an ES5 target accepts no other. */
export interface Binding<M, A> extends Omit<ReadonlyArray<Bind<M>>, typeof Symbol.iterator> {
  [Symbol.iterator](): Iterator<Bind<M>, A, unknown>;
}

/** The `$` of a block. */
export interface Binder<F extends MonadType> {
  <M extends AsyncBindable<F>>(m: M): Binding<M, BoundValue<F, M>>;
}

/** The `$` of a block whose monad has `empty`. */
export interface GuardingBinder<F extends MonadType> extends Binder<F> {
  /** Ends this branch unless `condition` holds. */
  guard(condition: unknown): Binding<never, void>;
}

// TypeScript fixes the type of `$` before it knows whether the block is async. So `$` takes all
// that an async block could bind, and the signatures below refuse it in a block that is not.
type AsyncBindable<F extends MonadType> = F extends { async: "promise" }
  ? Bindable<F> | PromiseLike<Bindable<F>>
  : F extends { async: "sequence" }
    ? Bindable<F> | AsyncIterable<unknown>
    : Bindable<F>;

type BoundValue<F extends MonadType, M> = F extends { async: "promise" }
  ? ValueOf<F, Settled<M>>
  : M extends Bindable<F>
    ? ValueOf<F, M>
    : ValueOf<AsyncSeqType, M>;

type Settled<M> = M extends PromiseLike<infer Value> ? Value : M;

type BinderOf<F extends MonadType, D> = D extends { empty(): unknown }
  ? GuardingBinder<F>
  : Binder<F>;

type Bound<Y> = Y extends Bind<infer M> ? M : never;

type AsyncResult<F extends MonadType, M, A> = F extends { async: "promise" }
  ? Promise<Joined<F, Settled<M>, A>>
  : AsyncSeq<A>;

/** Only the short-circuit monads and the sequences have async blocks. */
type AsyncMonad =
  MonadOf<MonadType & { async: "promise" }> | MonadOf<SeqType> | MonadOf<AsyncSeqType>;

export interface Monadic {
  /** A lazy sequence of what the block returns, for every way through its binds. */
  <A>(
    block: ($: GuardingBinder<SeqType>) => Generator<Bind<Bindable<SeqType>>, A, unknown>,
  ): Seq<A>;
  <A>(
    block: ($: GuardingBinder<SeqType>) => AsyncGenerator<Bind<unknown>, A, unknown>,
  ): AsyncSeq<A>;
  /** A labelled block. TypeScript cannot see what it binds or gives. */
  <A = unknown>(block: () => Promise<unknown>): AsyncSeq<A>;
  <A = unknown>(block: () => unknown): Seq<A>;
}

export interface Mdo extends Monadic {
  /** Runs the block in the monad of the dictionary. */
  <F extends MonadType, D, Y extends Bind<Bindable<F>>, A>(
    monad: D & MonadOf<F>,
    block: ($: BinderOf<F, D>) => Generator<Y, A, unknown>,
  ): Joined<F, Bound<Y>, A>;
  <F extends MonadType, D extends AsyncMonad, Y extends Bind<unknown>, A>(
    monad: D & MonadOf<F>,
    block: ($: BinderOf<F, D>) => AsyncGenerator<Y, A, unknown>,
  ): AsyncResult<F, Bound<Y>, A>;
  /** A labelled block. TypeScript cannot see what it binds or gives. */
  <F extends MonadType>(
    monad: MonadOf<F>,
    block: () => Promise<unknown>,
  ): AsyncResult<F, Bindable<F>, unknown>;
  <F extends MonadType>(monad: MonadOf<F>, block: () => unknown): Joined<F, Bindable<F>, unknown>;
}
