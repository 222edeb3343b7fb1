import { dictionary, shortCircuitOf } from "../checks.js";
import { type Dictionary, type ShortCircuit, suspend } from "../dictionary.js";

/** A compiled block. It is suspended so that, in a lazy monad, each run starts afresh. */
export function block(monad: unknown, body: (M: Dictionary) => unknown): unknown {
  const M = dictionary(monad);
  return suspend(M, () => body(M));
}

/** A compiled block that needs a short-circuit monad, where the compiler could not tell which. */
export function shortCircuitBlock(
  monad: unknown,
  feature: "try" | "async",
  body: (M: Dictionary, shortCircuit: ShortCircuit) => unknown,
): unknown {
  const M = dictionary(monad);
  return body(M, shortCircuitOf(M, feature));
}
