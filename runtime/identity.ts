import { withTraits } from "./dictionary.js";
import type { MonadType, MonadWith } from "./monad.js";

/** A bare value. */
export type Identity<A> = A;

export interface IdentityType extends MonadType {
  type: this["value"];
}

const map = <A, B>(m: A, f: (value: A) => B): B => f(m);

export const Identity: MonadWith<IdentityType, "map"> = {
  pure: (value) => value,
  flatMap: /* @__PURE__ */ withTraits(map, { name: "Identity", accepts: () => true, strict: true }),
  map,
};
