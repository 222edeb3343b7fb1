import { withTraits } from "./core/dictionary.js";
import type { Monad, Unwrapping } from "./types/monad.js";

/** A bare value. */
export type Identity<A> = A;

interface IdentityType extends Unwrapping {
  type: this["value"];
  gives: this["bound"];
}

export type IdentityMonad = Monad<IdentityType, "map">;

const map = <A, B>(m: A, f: (value: A) => B): B => f(m);

export const Identity: IdentityMonad = {
  pure: (value) => value,
  flatMap: /* @__PURE__ */ withTraits(map, {
    name: "Identity",
    accepts: () => true,
    needsLift: true,
    shortCircuit: { passes: () => true, value: (m) => m, result: (m) => m },
  }),
  map,
};
