// The driver: what `monadic.macro` is where no macro has expanded it. A typed block is then an ordinary
// generator function, and `drive` picks the way to step through it that suits the monad.
import { AsyncSeq } from "../async-seq.js";
import { asyncReaderOf } from "../control/async-block.js";
import { readerOf } from "../control/immediate.js";
import { dictionary } from "../core/checks.js";
import { type Dictionary, isSequence } from "../core/dictionary.js";
import { Seq } from "../seq.js";
import type { Mdo, Monadic } from "../types/blocks.js";
import { runOnMachine } from "./actions.js";
import { runWithReplay } from "./replay.js";
import { type Block, type Call, isAsync } from "./run.js";
import { runShortCircuit, runShortCircuitAsync } from "./short-circuit.js";
import { HOW_TO_COMPILE, warnOfUnseenTry } from "./warnings.js";

const STRICT = /* @__PURE__ */ Symbol.for("monadic.macro/strict");

function drive(M: Dictionary, call: Call): unknown {
  const waits = isAsync(call.block);
  if (Object(globalThis)[STRICT]) {
    throw new Error(
      `This block was not compiled, and monadic.macro/strict is on. ${HOW_TO_COMPILE}`,
    );
  }
  if (waits && M.flatMap.traits?.layer?.bottom.asyncBlock) {
    // A generator's own `await`s are out of the driver's reach, so it could not be stopped there.
    throw new Error(`An async block over Task must be compiled. ${HOW_TO_COMPILE}`);
  }
  if (waits && !isSequence(M)) return runShortCircuitAsync(M, asyncReaderOf(M), call);
  const reader = readerOf(M);
  if (reader) return runShortCircuit(M, reader, call);
  warnOfUnseenTry(M, call.block);
  const traits = M.flatMap.traits;
  if (traits?.layer && !traits.branches) return runOnMachine(M, traits.layer, call);
  return runWithReplay(waits ? dictionary(AsyncSeq) : M, call, waits);
}

// The cast is safe: the overloads in the two interfaces say what `drive` gives for each monad and
// kind of block.
export const monadic = ((block: Block) => drive(dictionary(Seq), { block })) as Monadic;

export const mdo = ((...args: [Block] | [unknown, Block] | [unknown, unknown, Block]) => {
  if (args.length === 1) return drive(dictionary(Seq), { block: args[0] });
  const call = args.length === 2 ? { block: args[1] } : { self: args[1], block: args[2] };
  return drive(dictionary(args[0]), call);
}) as Mdo;

export default monadic;
