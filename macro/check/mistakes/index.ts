// Warns of blocks that are valid, and so must build, but are seldom what the user meant. Each file
// of this folder finds one mistake. A false warning is a fault, so where one cannot tell, it is silent.
import type { Context } from "../../context.js";
import type { BlockFunction } from "../../read/calls.js";
import type { Monad } from "../../read/monad.js";
import { warnOfHiddenNames } from "./hidden-name.js";
import { warnOfLabelsInCallbacks } from "./label-in-callback.js";
import { warnOfLostResults } from "./lost-result.js";
import { warnOfNoBinds } from "./no-binds.js";
import type { ReadBlock } from "./read-block.js";
import { warnIfReadsItself } from "./reads-itself.js";
import { warnOfResetVariables } from "./reset-variable.js";
import { warnOfUnboundValues } from "./unbound-values.js";
import { warnOfUndefinedItems } from "./undefined-item.js";

/** The mistakes that concern labels. Call it before the block is read, which removes them. */
export function warnOfLabels(cx: Context, fn: BlockFunction, monad: Monad): void {
  // A block with a label in a callback has not been through a linter's fix.
  if (!warnOfLabelsInCallbacks(cx, fn)) warnOfNoBinds(cx, fn, monad);
}

export function warnOfMistakes(cx: Context, read: ReadBlock): void {
  warnOfUnboundValues(cx, read);
  warnOfLostResults(cx, read);
  warnOfHiddenNames(cx, read);
  warnOfUndefinedItems(cx, read);
  warnOfResetVariables(cx, read);
  warnIfReadsItself(cx, read);
}
