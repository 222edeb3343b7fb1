import { asyncReaderOf } from "../control/async-block.js";
import { readerOf } from "../control/immediate.js";
import { dictionary, nameOf } from "../core/checks.js";
import type { Dictionary, ShortCircuit } from "../core/dictionary.js";

/**
 * A block that was compiled to early returns, over a dictionary that the compiler could not identify.
 * Versions 0.1 and 0.2 did that for an async block, and 0.1 also for `try` around a bind.
 */
export function shortCircuitBlock(
  monad: unknown,
  feature: "try" | "async",
  body: (M: Dictionary, reader: ShortCircuit) => unknown,
): unknown {
  const M = dictionary(monad);
  const isOverTask = M.flatMap.traits?.layer?.bottom.asyncBlock;
  const reader = feature === "async" && !isOverTask ? asyncReaderOf(M) : readerOf(M);
  if (!reader) {
    const use = feature === "try" ? "try around a bind" : "async";
    throw new TypeError(`${use} in ${nameOf(M)} needs the block to be compiled again.`);
  }
  const result = body(M, reader);
  if (!reader.finish) return result;
  return feature === "async" ? Promise.resolve(result).then(reader.finish) : reader.finish(result);
}
