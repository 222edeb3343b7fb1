// The type of a block's `$`. Every check on a bind is made here, so that its error is on its line.
import type { Bindable, ValueOf } from "../inference.js";
import type { AnyMonad, MonadType, TypeOf } from "../monad.js";
import type { AsyncSeqType } from "../seq/async-seq.js";

/** What a block yields: a record, for inference, that it binds an `M`. */
export interface Bind<M> {
  readonly "~binds": M;
}

/** A bind that only an async block can make: `yield*` of it gives an `A`. */
interface NeedsAsyncBlock<M, A> {
  // Not an `AsyncIterator`, whose result TypeScript would await.
  [Symbol.asyncIterator](): { next(): Promise<IteratorResult<Bind<M>, A>> };
}

/** A bind for any block. It poses as an array because an ES5 target lets `yield*` take no other. */
interface Binding<M, A, AsyncM = M, AsyncA = A>
  extends Omit<ReadonlyArray<Bind<M>>, typeof Symbol.iterator>, NeedsAsyncBlock<AsyncM, AsyncA> {
  [Symbol.iterator](): Generator<Bind<M>, A, unknown>;
}

// TypeScript fixes the type of `$` before it knows whether the block is async. So `$` takes all
// that an async block could bind, and `yield*` then picks the iterator that suits the block.
type AsyncBindable<F extends MonadType> = F extends { async: "promise" }
  ? Bindable<F> | PromiseLike<Bindable<F>>
  : F extends { async: "sequence" }
    ? Bindable<AsyncSeqType>
    : Bindable<F>;

type BindingOf<F extends MonadType, M> = F extends { async: "promise" }
  ? ForBlocks<F, M, Awaited<M>, ValueOf<F, Awaited<M>>>
  : F extends { async: "sequence" }
    ? ForBlocks<F, M, M, ValueOf<AsyncSeqType, M>>
    : Binding<M, ValueOf<F, M>>;

type ForBlocks<F extends MonadType, M, AsyncM, AsyncA> = IfSync<
  F,
  M,
  Binding<M, ValueOf<F, M>, AsyncM, AsyncA>,
  NeedsAsyncBlock<AsyncM, AsyncA>
>;

// Where any value can be bound the answer must not wait for `M`, which may be a type parameter.
// The last test lets `any` through, and spares a source that `$` has refused a second error.
type IfSync<F extends MonadType, M, Yes, No, Whole = M> =
  unknown extends Bindable<F>
    ? Yes
    : M extends Bindable<F>
      ? Yes
      : [AsyncBindable<F>] extends [Whole]
        ? Yes
        : No;

interface Binder<D extends AnyMonad> {
  /** `yield* $(m)` binds `m`. */
  <M extends AsyncBindable<TypeOf<D>>>(m: M): BindingOf<TypeOf<D>, M>;
}

interface GuardingBinder<D extends AnyMonad> extends Binder<D> {
  /** Ends this branch unless `condition` holds. */
  guard(condition: unknown): Binding<never, void>;
}

export type BinderOf<D extends AnyMonad> = D extends { empty(): unknown }
  ? GuardingBinder<D>
  : Binder<D>;
