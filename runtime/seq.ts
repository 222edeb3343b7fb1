import { checkReleased } from "./core/checks.js";
import { withTraits } from "./core/dictionary.js";
import type { Monad, Unwrapping } from "./types/monad.js";
import type { Held } from "./types/tagged.js";
import { fixed, nothing } from "./sequences/sync/indexed.js";
import { Search } from "./sequences/sync/search.js";
import { seq } from "./sequences/sync/sequence.js";
import { checkSource, isSource, type SeqSource, type Wrapper } from "./sequences/shared/sources.js";
import { zip } from "./sequences/sync/zip.js";

/** A lazy sequence. It runs afresh each time it is iterated. */
export interface Seq<A> extends Iterable<A> {
  [Symbol.iterator](): IterableIterator<A>;
  toArray(): A[];
  forEach(f: (item: A, index: number) => unknown): void;
  reduce(f: (accumulator: A, item: A, index: number) => A): A;
  reduce<B>(f: (accumulator: B, item: A, index: number) => B, initial: B): B;
  /** The first item, or `undefined` if there is none. */
  first(): A | undefined;
  /** The first item that passes, or `undefined` if there is none. */
  find<B extends A>(test: (item: A, index: number) => item is B): B | undefined;
  find(test: (item: A, index: number) => unknown): A | undefined;
  some(test: (item: A, index: number) => unknown): boolean;
  every(test: (item: A, index: number) => unknown): boolean;
  take(count: number): Seq<A>;
  drop(count: number): Seq<A>;
  takeWhile<B extends A>(test: (item: A, index: number) => item is B): Seq<B>;
  takeWhile(test: (item: A, index: number) => unknown): Seq<A>;
  map<B>(f: (item: A, index: number) => B): Seq<B>;
  /** `f` may give whatever a block can bind. */
  flatMap<S extends SeqSource<unknown>>(f: (item: A, index: number) => S): Seq<ItemOf<S>>;
  filter<B extends A>(test: (item: A, index: number) => item is B): Seq<B>;
  filter(test: (item: A, index: number) => unknown): Seq<A>;
}

export type ItemOf<M> =
  M extends Iterable<infer A> ? (M extends Wrapper<unknown> ? Wrapped<M> : A) : Held<M>;

type Wrapped<M> = M extends { success: infer A } ? A : M extends { right: infer A } ? A : Held<M>;

interface SeqType extends Unwrapping {
  type: Seq<this["value"]>;
  source: SeqSource<this["value"]>;
  gives: ItemOf<this["bound"]>;
  async: "sequence";
  layer: "Seq";
}

export interface SeqMonad extends Monad<SeqType, "map" | "empty" | "plus" | "defer"> {
  /** The items of `source`, which is read again each time the result is. */
  from<A>(source: Wrapper<A>): Seq<A>;
  from<A>(source: SeqSource<A>): Seq<A>;
  /** One item, released when whatever follows it is done, however that ends. */
  bracket<A>(acquire: () => A, release: (resource: A) => unknown): Seq<A>;
  /** A tuple of one item from each source, until the shortest ends. */
  zip<S extends readonly SeqSource<unknown>[]>(
    ...sources: S
  ): Seq<{ -readonly [K in keyof S]: ItemOf<S[K]> }>;
}

const pure = <A>(value: A): Seq<A> => fixed([value]);

const defer = <A>(thunk: () => SeqSource<A>): Seq<A> => new Search("defer", undefined, thunk);

const flatMap = /* @__PURE__ */ withTraits(
  <A, B>(m: SeqSource<A>, f: (value: A) => SeqSource<B>): Seq<B> => new Search("bind", m, f),
  {
    name: "Seq",
    accepts: isSource,
    trampolined: true,
    branches: true,
    ensure: (body: () => SeqSource<unknown>, release) => new Search("ensure", defer(body), release),
  },
);

export const Seq: SeqMonad = {
  pure,
  flatMap,
  map: (m, f) => flatMap(m, (value) => pure(f(value))),
  empty: () => nothing,
  plus: (first, second) =>
    new Search("bind", fixed([first, second]), (part) => part, [first, second]),
  defer,
  from(source: unknown) {
    checkSource("Seq.from", source);
    return new Search("pass", source);
  },
  bracket: (acquire, release) => seq(() => bracket(acquire, release)),
  zip(...sources) {
    for (const source of sources) checkSource("Seq.zip", source);
    // The cast is safe: the signature says what the tuples hold.
    return seq(() => zip(sources) as Generator<never>);
  },
};

function* bracket<A>(acquire: () => A, release: (resource: A) => unknown): Generator<A, void> {
  const resource = acquire();
  try {
    yield resource;
  } finally {
    checkReleased(release(resource));
  }
}
