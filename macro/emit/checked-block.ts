import type { Expression } from "@babel/types";
import type { Block } from "../ir.js";
import type { MacroCall } from "../read/calls.js";
import type { Monad } from "../read/monad.js";
import type { Scopes } from "../syntax/variables.js";

/** A block that has passed the checks in `compile.ts`. Its closures have yet to be checked. */
export interface CheckedBlock {
  call: MacroCall;
  block: Block;
  scopes: Scopes;
  monad: Monad;
  dictionary: Expression | undefined;
}
