import { checkReleased } from "./core/checks.js";
import { withTraits } from "./core/dictionary.js";
import type { Monad, Unwrapping } from "./types/monad.js";
import {
  AsyncGenerated,
  AsyncPiped,
  type AsyncSeqSource,
  holding,
} from "./sequences/async/sequence.js";
import { checkAsyncSource, isAsyncSource } from "./sequences/async/sources.js";
import { keepAllUntilRead, keepUntilRead } from "./sequences/async/held.js";
import { fixed } from "./sequences/sync/indexed.js";
import type { Wrapper } from "./sequences/shared/sources.js";
import { asyncZip } from "./sequences/async/zip.js";
import type { ItemOf } from "./seq.js";

/** A lazy async sequence. It runs afresh each time it is iterated, and awaits its callbacks. */
export interface AsyncSeq<A> extends AsyncIterable<A> {
  [Symbol.asyncIterator](): AsyncIterableIterator<A>;
  toArray(): Promise<A[]>;
  forEach(f: (item: A, index: number) => unknown): Promise<void>;
  reduce(f: (accumulator: A, item: A, index: number) => A | PromiseLike<A>): Promise<A>;
  reduce<B>(
    f: (accumulator: B, item: A, index: number) => B | PromiseLike<B>,
    initial: B,
  ): Promise<B>;
  /** The first item, or `undefined` if there is none. */
  first(): Promise<A | undefined>;
  /** The first item that passes, or `undefined` if there is none. */
  find<B extends A>(test: (item: A, index: number) => item is B): Promise<B | undefined>;
  find(test: (item: A, index: number) => unknown): Promise<A | undefined>;
  some(test: (item: A, index: number) => unknown): Promise<boolean>;
  every(test: (item: A, index: number) => unknown): Promise<boolean>;
  take(count: number): AsyncSeq<A>;
  drop(count: number): AsyncSeq<A>;
  takeWhile<B extends A>(test: (item: A, index: number) => item is B): AsyncSeq<B>;
  takeWhile(test: (item: A, index: number) => unknown): AsyncSeq<A>;
  /** With a `concurrency`, up to that many calls run side by side. The items keep their order. */
  map<B>(
    f: (item: A, index: number) => B | PromiseLike<B>,
    options?: { concurrency?: number | undefined },
  ): AsyncSeq<B>;
  /** `f` may give whatever an async block can bind, or a promise of it. */
  flatMap<S extends AsyncSeqSource<unknown>>(
    f: (item: A, index: number) => S | PromiseLike<S>,
  ): AsyncSeq<AsyncItemOf<S>>;
  filter<B extends A>(test: (item: A, index: number) => item is B): AsyncSeq<B>;
  filter(test: (item: A, index: number) => unknown): AsyncSeq<A>;
}

type AsyncItemOf<M> =
  M extends AsyncIterable<infer A>
    ? M extends ResultAsync
      ? Awaited<ItemOf<Awaited<M>>>
      : A
    : Awaited<ItemOf<M>>;

/** neverthrow's, by its shape. */
interface ResultAsync<A = unknown> {
  then(onResult: (result: Wrapper<A>) => never): unknown;
  safeUnwrap: unknown;
}

export interface AsyncSeqType extends Unwrapping {
  type: AsyncSeq<this["value"]>;
  source: AsyncSeqSource<this["value"]>;
  gives: AsyncItemOf<this["bound"]>;
  async: "sequence";
  layer: "AsyncSeq";
}

export interface AsyncSeqMonad extends Monad<AsyncSeqType, "map" | "empty" | "plus" | "defer"> {
  /** The items of `source`, which is read again each time the result is. */
  from<A>(source: Wrapper<A | PromiseLike<A>> | ResultAsync<A>): AsyncSeq<A>;
  from<A>(source: AsyncSeqSource<A>): AsyncSeq<A>;
  /** One item, released when whatever follows it is done, however that ends. */
  bracket<A>(acquire: () => A | PromiseLike<A>, release: (resource: A) => unknown): AsyncSeq<A>;
  /** A tuple of one item from each source, read in turn, until the shortest ends. */
  zip<S extends readonly AsyncSeqSource<unknown>[]>(
    ...sources: S
  ): AsyncSeq<{ -readonly [K in keyof S]: AsyncItemOf<S[K]> }>;
}

const pure = <A>(value: A): AsyncSeq<A> => new AsyncPiped("pass", fixed([value]));

const defer = <A>(thunk: () => unknown): AsyncSeq<A> =>
  new AsyncPiped("bind", fixed([0]), () => thunk());

const flatMap = /* @__PURE__ */ withTraits(
  <A, B>(m: AsyncSeqSource<A>, f: (value: A) => AsyncSeqSource<B>): AsyncSeq<B> => {
    keepUntilRead(m);
    return new AsyncPiped("bind", m, f);
  },
  {
    name: "AsyncSeq",
    accepts: isAsyncSource,
    trampolined: true,
    branches: true,
    hold: keepUntilRead,
    ensure: (body, release) => new AsyncPiped("ensure", defer(body), release),
  },
);

export const AsyncSeq: AsyncSeqMonad = {
  pure,
  flatMap,
  map: (m, f) => flatMap(m, (value) => pure(f(value))),
  empty: () => new AsyncPiped("pass", []),
  plus(first, second) {
    const parts = [first, second];
    keepAllUntilRead(parts);
    return new AsyncPiped("bind", fixed(parts), (part) => part, parts);
  },
  defer,
  from(source: unknown) {
    checkAsyncSource("AsyncSeq.from", source);
    keepUntilRead(source);
    return new AsyncPiped("pass", source);
  },
  bracket: (acquire, release) => new AsyncGenerated(() => bracket(acquire, release)),
  zip(...sources) {
    for (const source of sources) checkAsyncSource("AsyncSeq.zip", source);
    keepAllUntilRead(sources);
    return holding(sources, (reading) => asyncZip(sources, reading));
  },
};

async function* bracket<A>(
  acquire: () => A | PromiseLike<A>,
  release: (resource: A) => unknown,
): AsyncGenerator<A, void> {
  const resource = await acquire();
  try {
    yield resource;
  } finally {
    checkReleased(await release(resource));
  }
}
