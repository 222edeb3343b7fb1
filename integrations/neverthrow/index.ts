// `monadic.macro/neverthrow`: the dictionary for neverthrow's `Result`.
import { ok, type Result } from "neverthrow";
import { withTraits } from "../../runtime/core/dictionary.js";
import { isNeverthrowOk, isNeverthrowResult } from "../../runtime/core/neverthrow.js";
import type { Monad, MonadType } from "../../runtime/types/monad.js";

interface NeverthrowType extends MonadType {
  type: Result<this["value"], this["error"]>;
}

// Exported because a user's own declaration files have to name it.
export type NeverthrowMonad = Monad<NeverthrowType, "map" | "immediate">;

const flatMap = /* @__PURE__ */ withTraits(
  <A, B, E, E2>(m: Result<A, E>, f: (value: A) => Result<B, E2>): Result<B, E | E2> => m.andThen(f),
  {
    name: "Neverthrow",
    accepts: isNeverthrowResult,
    needsLift: true,
    shortCircuit: {
      passes: isNeverthrowOk,
      value: (m: { value: unknown }) => m.value,
      result: (m) => m,
    },
  },
);

/** Blocks over neverthrow's `Result`. An async block also binds a `ResultAsync`. */
export const Neverthrow: NeverthrowMonad = {
  immediate: true,
  pure: (value) => ok(value),
  flatMap,
  map: (m, f) => m.map(f),
};
