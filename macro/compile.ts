import { checkDroppedValues } from "./check/dropped-values.js";
import { warnOfMistakes } from "./check/mistakes/index.js";
import { checkMonad } from "./check/monad.js";
import { checkNames } from "./check/names.js";
import { emit } from "./emit/choose.js";
import { withReceiver } from "./lower/receiver.js";
import { copyBlock, makeNamesUnique } from "./lower/unique-names.js";
import { readBlock } from "./read/block.js";
import { argumentsOf, type MacroCall } from "./read/calls.js";
import { readMonad } from "./read/monad.js";
import type { BlockContext } from "./babel/source-file.js";
import { resolveScopes } from "./syntax/scopes.js";

/**
 * Compiles one block: read, check, lower and emit, as docs/architecture.md describes. Any of these
 * may fail the build. Most lowering is called from the emitters, because each kind of output needs
 * a different amount of it. So is the check of closures, which `lower/locals.ts` makes once it is
 * known which variables each branch copies.
 */
export function compile(cx: BlockContext, call: MacroCall): void {
  const { dictionary, receiver, block: written } = argumentsOf(call.path.node);
  const fn = copyBlock(cx, written);
  const monad = readMonad(cx, cx.runtime, dictionary);
  const block = readBlock(cx, fn, monad, receiver !== undefined);
  const scopes = resolveScopes(cx, block.body);

  checkMonad(cx, block, monad, fn);
  checkNames(cx, scopes, fn);
  checkDroppedValues(cx, block, scopes);
  warnOfMistakes(cx, { call, block, scopes, monad });

  makeNamesUnique(cx, block, scopes);
  emit(cx, { ...withReceiver(cx, call), block, scopes, monad });
}
