import { withTraits } from "./core/dictionary.js";
import type { Monad, Unwrapping } from "./types/monad.js";

/** A bare value that may be missing. */
export type Nullable<A> = A | null | undefined;

/** Unlike `NonNullable`, this also drops the `void` of a block that returns nothing. */
type Present<A> = Exclude<A, null | void>;

interface NullableType extends Unwrapping {
  type: Present<this["value"]> | undefined;
  source: Nullable<this["value"]>;
  gives: NonNullable<this["bound"]>;
  async: "promise";
}

export type NullableMonad = Monad<NullableType, "map" | "empty" | "plus">;

// `null` always comes out as `undefined`, so that a block has one way of giving nothing. The cast
// only restates that: `??` removes what `Present` excludes.
const pure = <A>(value: A) => (value ?? undefined) as Present<A> | undefined;

const map = <A, B>(m: Nullable<A>, f: (value: A) => B): Present<B> | undefined =>
  m == null ? undefined : pure(f(m));

export const firstPresent: NullableMonad["plus"] = (first, second) => pure(first ?? second);

export const Nullable: NullableMonad = {
  pure,
  flatMap: /* @__PURE__ */ withTraits(map, {
    name: "Nullable",
    accepts: () => true,
    needsLift: true,
    shortCircuit: { passes: (m) => m != null, value: (m) => m, result: pure },
  }),
  map,
  empty: () => undefined,
  plus: firstPresent,
};
