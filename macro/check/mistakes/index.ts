// Warns of blocks that are valid, and so must build, but are seldom what the user meant. Each file
// of this folder finds one mistake. A false warning is a fault, so where one cannot tell, it is silent.
import type { Context } from "../../context.js";
import type { MacroCall } from "../../read/calls.js";
import { warnOfEarlyPures } from "./early-pure.js";
import { warnOfHiddenNames } from "./hidden-name.js";
import { warnOfLabelsInCallbacks } from "./label-in-callback.js";
import { warnOfLostResults } from "./lost-result.js";
import { warnOfNoBinds } from "./no-binds.js";
import type { ReadBlock } from "./read-block.js";
import { warnIfReadsItself } from "./reads-itself.js";
import { warnOfResetVariables } from "./reset-variable.js";
import { warnOfUnboundValues } from "./unbound-values.js";
import { warnOfUndefinedItems } from "./undefined-item.js";

/** The mistakes that concern labels. Call it before any block of the file has been expanded. */
export function warnOfLabels(cx: Context, call: MacroCall): void {
  // A block with a label in a callback has not been through a linter's fix.
  if (!warnOfLabelsInCallbacks(cx, call)) warnOfNoBinds(cx, call);
  warnOfEarlyPures(cx, call);
}

export function warnOfMistakes(cx: Context, read: ReadBlock): void {
  warnOfUnboundValues(cx, read);
  warnOfLostResults(cx, read);
  warnOfHiddenNames(cx, read);
  warnOfUndefinedItems(cx, read);
  warnOfResetVariables(cx, read);
  warnIfReadsItself(cx, read);
}
