import { withTraits } from "../dictionary.js";
import type { Unwrapping } from "../inference.js";
import type { Monad } from "../monad.js";
import { AsyncFlatMapped } from "./async-search.js";
import { asyncItemsOf, asyncSeq, type AsyncSeqSource, isAsyncSource } from "./async-sequence.js";
import { fixed } from "./indexed.js";
import { Ensured } from "./search.js";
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
  take(count: number): AsyncSeq<A>;
  takeWhile<B extends A>(test: (item: A, index: number) => item is B): AsyncSeq<B>;
  takeWhile(test: (item: A, index: number) => unknown): AsyncSeq<A>;
  map<B>(f: (item: A, index: number) => B | PromiseLike<B>): AsyncSeq<B>;
  filter<B extends A>(test: (item: A, index: number) => item is B): AsyncSeq<B>;
  filter(test: (item: A, index: number) => unknown): AsyncSeq<A>;
}

type AsyncItemOf<M> = M extends AsyncIterable<infer A> ? A : Awaited<ItemOf<M>>;

export interface AsyncSeqType extends Unwrapping {
  type: AsyncSeq<this["value"]>;
  source: AsyncSeqSource<this["value"]>;
  gives: AsyncItemOf<this["bound"]>;
  async: "sequence";
}

export interface AsyncSeqMonad extends Monad<AsyncSeqType, "map" | "empty" | "plus" | "defer"> {
  /** The items of `source`, which is read again each time the result is. */
  from<A>(source: AsyncSeqSource<A>): AsyncSeq<A>;
  /** One item, released when whatever follows it is done, however that ends. */
  bracket<A>(acquire: () => A | PromiseLike<A>, release: (resource: A) => unknown): AsyncSeq<A>;
}

const pure = <A>(value: A): AsyncSeq<A> => new AsyncFlatMapped(fixed([value]));

const defer = <A>(thunk: () => unknown): AsyncSeq<A> =>
  new AsyncFlatMapped(fixed([0]), () => thunk());

const flatMap = /* @__PURE__ */ withTraits(
  <A, B>(m: AsyncSeqSource<A>, f: (value: A) => AsyncSeqSource<B>): AsyncSeq<B> =>
    new AsyncFlatMapped(m, f),
  {
    name: "AsyncSeq",
    accepts: isAsyncSource,
    trampolined: true,
    branches: true,
    ensure: (body, release) => new AsyncFlatMapped(new Ensured(defer(body), release)),
  },
);

export const AsyncSeq: AsyncSeqMonad = {
  pure,
  flatMap,
  map: (m, f) => flatMap(m, (value) => pure(f(value))),
  empty: () => new AsyncFlatMapped(fixed([])),
  plus: (first, second) => new AsyncFlatMapped(fixed([first, second]), (part) => part),
  defer,
  from(source) {
    asyncItemsOf(source);
    return new AsyncFlatMapped(source);
  },
  bracket: (acquire, release) => asyncSeq(() => bracket(acquire, release)),
};

async function* bracket<A>(
  acquire: () => A | PromiseLike<A>,
  release: (resource: A) => unknown,
): AsyncGenerator<A, void> {
  const resource = await acquire();
  try {
    yield resource;
  } finally {
    await release(resource);
  }
}
