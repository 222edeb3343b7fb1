import { withTraits } from "../dictionary.js";
import type { MonadType, MonadWith } from "../monad.js";
import { AsyncFlatMapped } from "./async-search.js";
import {
  asyncItemsOf,
  asyncSeq,
  type AsyncSeq as Lazy,
  type AsyncSeqSource,
  isAsyncSource,
} from "./async-sequence.js";
import { fixed } from "./indexed.js";
import { Ensured } from "./search.js";

export type AsyncSeq<A> = Lazy<A>;

export interface AsyncSeqType extends MonadType {
  type: Lazy<this["value"]>;
  source: AsyncSeqSource<this["value"]>;
  async: "sequence";
}

export interface AsyncSeqMonad extends MonadWith<AsyncSeqType, "map" | "empty" | "plus" | "defer"> {
  /** The items of `source`, which is read again each time the result is. */
  from<A>(source: AsyncSeqSource<A>): Lazy<A>;
  /** One item, released when whatever follows it is done, however that ends. */
  bracket<A>(acquire: () => A | PromiseLike<A>, release: (resource: A) => unknown): Lazy<A>;
}

const pure = <A>(value: A): Lazy<A> => new AsyncFlatMapped(fixed([value]));

const defer = <A>(thunk: () => unknown): Lazy<A> => new AsyncFlatMapped(fixed([0]), () => thunk());

const flatMap = /* @__PURE__ */ withTraits(
  <A, B>(m: AsyncSeqSource<A>, f: (value: A) => AsyncSeqSource<B>): Lazy<B> =>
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
