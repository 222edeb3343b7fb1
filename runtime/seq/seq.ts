import { withTraits } from "../dictionary.js";
import type { Unwrapping } from "../inference.js";
import type { Monad } from "../monad.js";
import type { Held } from "../option.js";
import { fixed } from "./indexed.js";
import { Ensured, FlatMapped, nothing, unit } from "./search.js";
import { seq } from "./sequence.js";
import { isSource, itemsOf, type SeqSource } from "./sources.js";

/** A lazy sequence. It runs afresh each time it is iterated. */
export interface Seq<A> extends Iterable<A> {
  [Symbol.iterator](): IterableIterator<A>;
  toArray(): A[];
  forEach(f: (item: A, index: number) => unknown): void;
  reduce(f: (accumulator: A, item: A, index: number) => A): A;
  reduce<B>(f: (accumulator: B, item: A, index: number) => B, initial: B): B;
  /** The first item, or `undefined` if there is none. */
  first(): A | undefined;
  take(count: number): Seq<A>;
  takeWhile<B extends A>(test: (item: A, index: number) => item is B): Seq<B>;
  takeWhile(test: (item: A, index: number) => unknown): Seq<A>;
  map<B>(f: (item: A, index: number) => B): Seq<B>;
  filter<B extends A>(test: (item: A, index: number) => item is B): Seq<B>;
  filter(test: (item: A, index: number) => unknown): Seq<A>;
}

export type ItemOf<M> = M extends Iterable<infer A> ? A : Held<M>;

interface SeqType extends Unwrapping {
  type: Seq<this["value"]>;
  source: SeqSource<this["value"]>;
  gives: ItemOf<this["bound"]>;
  async: "sequence";
}

export interface SeqMonad extends Monad<SeqType, "map" | "empty" | "plus" | "defer"> {
  /** The items of `source`, which is read again each time the result is. */
  from<A>(source: SeqSource<A>): Seq<A>;
  /** One item, released when whatever follows it is done, however that ends. */
  bracket<A>(acquire: () => A, release: (resource: A) => unknown): Seq<A>;
}

const pure = <A>(value: A): Seq<A> => fixed([value]);

const defer = <A>(thunk: () => SeqSource<A>): Seq<A> => new FlatMapped(unit, thunk);

const flatMap = /* @__PURE__ */ withTraits(
  <A, B>(m: SeqSource<A>, f: (value: A) => SeqSource<B>): Seq<B> => new FlatMapped(m, f),
  {
    name: "Seq",
    accepts: isSource,
    trampolined: true,
    branches: true,
    ensure: (body: () => SeqSource<unknown>, release) =>
      new FlatMapped(new Ensured(defer(body), release), pure),
  },
);

export const Seq: SeqMonad = {
  pure,
  flatMap,
  map: (m, f) => flatMap(m, (value) => pure(f(value))),
  empty: () => nothing,
  plus: <A, B>(first: SeqSource<A>, second: SeqSource<B>) =>
    flatMap(fixed<SeqSource<A | B>>([first, second]), (part) => part),
  defer,
  from(source) {
    itemsOf(source);
    return defer(() => source);
  },
  bracket: (acquire, release) => seq(() => bracket(acquire, release)),
};

function* bracket<A>(acquire: () => A, release: (resource: A) => unknown): Generator<A, void> {
  const resource = acquire();
  try {
    yield resource;
  } finally {
    release(resource);
  }
}
