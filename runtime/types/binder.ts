// The type of a block's `$`. Every check on a bind is made here, so that its error is on its line.
import type { Bindable, ValueOf } from "./inference.js";
import type { AnyMonad, BlockTypeOf, MonadType, OverTask, TypeOf, Unwrapping } from "./monad.js";
import type { AsyncSeqType } from "../async-seq.js";

/** What a block yields, for the types only. It records that the block binds an `M`. */
export interface Bind<M> {
  readonly "~binds": M;
}

/** A bind that only an async block can make: `yield*` of it gives an `A`. */
interface NeedsAsyncBlock<M, A> {
  // Not an `AsyncIterator`, whose result TypeScript would await.
  [Symbol.asyncIterator](): { next(): Promise<IteratorResult<Bind<M>, A>> };
}

/**
 * A bind for any block. It extends the array type, because under an ES5 target `yield*` takes only
 * arrays.
 */
interface Binding<M, A, AsyncM = M, AsyncA = A>
  extends Omit<ReadonlyArray<Bind<M>>, typeof Symbol.iterator>, NeedsAsyncBlock<AsyncM, AsyncA> {
  [Symbol.iterator](): Generator<Bind<M>, A, unknown>;
}

/**
 * Looser than `PromiseLike`. neverthrow's `ResultAsync` is not one, since its `then` refuses
 * `null`.
 */
interface Thenable<M> {
  then: (onValue: (value: M) => never) => unknown;
}

// The runtime's own monads keep the familiar name in their errors.
type Promised<F extends MonadType> = F extends { layer: string }
  ? PromiseLike<Bindable<F>>
  : Thenable<Bindable<F>>;

// TypeScript fixes the type of `$` before it knows whether the block is async. So `$` takes all
// that an async block could bind, and `yield*` then picks the iterator that suits the block.
type AsyncBindable<F extends MonadType> = F extends { async: "promise" }
  ? Bindable<F> | Promised<F>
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

// `Yes` if a block that is not async can bind `M`. The first test is for monads that bind any
// value, and avoids `M`, since a test of a type parameter would stay unresolved. The last test
// accepts `any`, and prevents a second error for a source that `$` has already refused.
type IfSync<F extends MonadType, M, Yes, No, Whole = M> =
  unknown extends Bindable<F>
    ? Yes
    : M extends Bindable<F>
      ? Yes
      : [AsyncBindable<F>] extends [Whole]
        ? Yes
        : No;

/**
 * `BindingOf<F, M>`, but not resolved until `Call` is inferred. Otherwise TypeScript would use the
 * type expected of the bind to infer its operand, and neverthrow's `ok(1)` would get the error type
 * `unknown`. An `Unwrapping` monad does not need the delay.
 */
type Sealed<F extends MonadType, M, Call> = F extends Unwrapping
  ? BindingOf<F, M>
  : Call & { operand: M } extends { operand: infer Operand }
    ? BindingOf<F, Operand>
    : never;

interface Binder<D extends AnyMonad> {
  /** `yield* $(m)` binds `m`. */
  <M extends AsyncBindable<BlockTypeOf<D>>, Call = unknown>(m: M): Sealed<BlockTypeOf<D>, M, Call>;
}

type AwaitedBinding<F extends MonadType, M, Call> = Call & { operand: M } extends {
  operand: infer Operand;
}
  ? NeedsAsyncBlock<Awaited<Operand>, ValueOf<F, Awaited<Operand>>>
  : never;

// Promises have a signature of their own. In one signature, the result would depend on a test of
// `M`, which TypeScript cannot decide where an action's type has a type parameter.
interface TaskBinder<D extends AnyMonad> {
  /** `yield* $(m)` binds `m`. */
  <M extends Bindable<TypeOf<D>>, Call = unknown>(m: M): Sealed<TypeOf<D>, M, Call>;
  /** In an async block, `yield* $(m)` awaits `m`, and binds what that gives. */
  <M extends Bindable<TypeOf<D>> | Thenable<Bindable<TypeOf<D>>>, Call = unknown>(
    m: M,
  ): AwaitedBinding<TypeOf<D>, M, Call>;
  /** A promise of anything else cannot be bound. `yield*` refuses this type, and so shows its text. */
  (
    m: PromiseLike<unknown>,
  ): Mistake<"A bind cannot take a promise of a plain value. Write const x = await …">;
  /** In an async block, `yield* $(m)` awaits `m`, and binds what that gives. */
  // A copy of the second. Of four signatures that fail, TypeScript reports only the last.
  <M extends Bindable<TypeOf<D>> | Thenable<Bindable<TypeOf<D>>>, Call = unknown>(
    m: M,
  ): AwaitedBinding<TypeOf<D>, M, Call>;
}

interface Mistake<Message> {
  readonly "~mistake": Message;
}

interface Guarding {
  /** Ends this branch. Return it, and TypeScript narrows what follows. */
  guard(condition: false): Binding<never, never>;
  /** Ends this branch unless `condition` holds. */
  guard(condition: unknown): Binding<never, void>;
}

interface GuardingBinder<D extends AnyMonad> extends Binder<D>, Guarding {}
interface GuardingTaskBinder<D extends AnyMonad> extends TaskBinder<D>, Guarding {}

export type BinderOf<D extends AnyMonad> = D extends { empty(): unknown }
  ? D extends OverTask
    ? GuardingTaskBinder<D>
    : GuardingBinder<D>
  : D extends OverTask
    ? TaskBinder<D>
    : Binder<D>;
