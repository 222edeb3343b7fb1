import { withTraits } from "./dictionary.js";
import type { MonadType, MonadWith } from "./monad.js";

/** A bare value that may be missing. */
export type Nullable<A> = A | null | undefined;

export interface NullableType extends MonadType {
  type: NonNullable<this["value"]> | undefined;
  source: Nullable<this["value"]>;
  async: "promise";
}

// `null` always comes out as `undefined`, so that a block has one way of giving nothing.
const pure = <A>(value: A): NonNullable<A> | undefined => value ?? undefined;

const map = <A, B>(m: Nullable<A>, f: (value: A) => B): NonNullable<B> | undefined =>
  m == null ? undefined : pure(f(m));

export const Nullable: MonadWith<NullableType, "map" | "empty" | "plus"> = {
  pure,
  flatMap: /* @__PURE__ */ withTraits(map, {
    name: "Nullable",
    accepts: () => true,
    strict: true,
    shortCircuit: { passes: (m) => m != null, value: (m) => m, result: pure },
  }),
  map,
  empty: () => undefined,
  plus: (first, second) => pure(first ?? second),
};
