import { withTraits } from "../dictionary.js";
import type { MonadType, MonadWith } from "../monad.js";
import { fixed } from "./indexed.js";
import { Ensured, FlatMapped, nothing, unit } from "./search.js";
import { seq, type Seq as Lazy } from "./sequence.js";
import { isSource, itemsOf, type SeqSource } from "./sources.js";

export type Seq<A> = Lazy<A>;

export interface SeqType extends MonadType {
  type: Lazy<this["value"]>;
  source: SeqSource<this["value"]>;
  async: "sequence";
}

export interface SeqMonad extends MonadWith<SeqType, "map" | "empty" | "plus" | "defer"> {
  /** The items of `source`, which is read again each time the result is. */
  from<A>(source: SeqSource<A>): Lazy<A>;
  /** One item, released when whatever follows it is done, however that ends. */
  bracket<A>(acquire: () => A, release: (resource: A) => unknown): Lazy<A>;
}

const pure = <A>(value: A): Lazy<A> => fixed([value]);

const defer = <A>(thunk: () => SeqSource<A>): Lazy<A> => new FlatMapped(unit, thunk);

const flatMap = /* @__PURE__ */ withTraits(
  <A, B>(m: SeqSource<A>, f: (value: A) => SeqSource<B>): Lazy<B> => new FlatMapped(m, f),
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
