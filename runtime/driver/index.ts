// `monadic.macro` where no macro has expanded it: typed blocks run as the generators they are.
import { dictionary, shortCircuitOf } from "../checks.js";
import { type Dictionary, isSequence } from "../dictionary.js";
import { AsyncSeq } from "../seq/async-seq.js";
import { Seq } from "../seq/seq.js";
import { runWithReplay } from "./replay.js";
import { type Block, isAsync } from "./run.js";
import { runShortCircuit, runShortCircuitAsync } from "./short-circuit.js";
import type { Mdo, Monadic } from "./types.js";

function drive(M: Dictionary, block: Block): unknown {
  const traits = M.flatMap.traits;
  if (!isAsync(block)) {
    return traits?.shortCircuit
      ? runShortCircuit(M, traits.shortCircuit, block)
      : runWithReplay(M, block, false);
  }
  return isSequence(M)
    ? runWithReplay(dictionary(AsyncSeq), block, true)
    : runShortCircuitAsync(M, shortCircuitOf(M, "async"), block);
}

// The overloads in the two interfaces say what `drive` gives for each monad and kind of block.
export const monadic = ((block: Block) => drive(dictionary(Seq), block)) as Monadic;

export const mdo = ((...args: [Block] | [unknown, Block]) =>
  args.length === 1 ? drive(dictionary(Seq), args[0]) : drive(dictionary(args[0]), args[1])) as Mdo;

export default monadic;
