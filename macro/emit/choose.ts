// Chooses the emitter for a block, from its monad and from whether it is async. "Emit" in
// docs/architecture.md has a table of the choices.
import type { Expression } from "@babel/types";
import { replaceWithExpression, replaceWithStatements } from "../babel/call-site.js";
import { findCleanupAroundBind, membersForTry } from "../check/monad.js";
import type { Context } from "../context.js";
import { hoist } from "../lower/hoist.js";
import { Locals } from "../lower/locals.js";
import { lowerUsing } from "../lower/using.js";
import { resolveScopes } from "../syntax/scopes.js";
import { emitAsyncFunction } from "./async-function.js";
import { emitChains } from "./chains.js";
import type { CheckedBlock } from "./checked-block.js";
import { emitEarlyReturns } from "./early-returns.js";
import { emitSequence } from "./sequence.js";

/** Puts the block's expansion in the place of its call. */
export function emit(cx: Context, checked: CheckedBlock): void {
  const { call, block, scopes, monad, dictionary } = checked;
  if (!dictionary || monad.family === "sequence") return emitSequence(cx, checked);
  if (monad.family === "short-circuit" && !hidesNeverthrow(cx, checked, dictionary)) {
    return replaceWithStatements(cx, call, block, emitEarlyReturns(cx, block, monad, dictionary));
  }
  const expansion = block.async
    ? emitAsyncFunction(cx, call, block, monad, dictionary)
    : findCleanupAroundBind(block)
      ? chainsWithTry(cx, checked, dictionary)
      : emitChains(
          cx,
          block,
          new Locals(cx, block, hoist(cx, block, scopes), monad),
          monad,
          dictionary,
        );
  replaceWithExpression(cx, call.path, expansion);
}

/**
 * True if the block declares a variable that the dictionary's expression also uses. Early returns
 * over neverthrow repeat that expression inside the block, where it would then mean the wrong
 * thing.
 */
function hidesNeverthrow(
  cx: Context,
  { monad, scopes }: CheckedBlock,
  dictionary: Expression,
): boolean {
  if (monad.name !== "Neverthrow") return false;
  const { free } = resolveScopes(cx, [cx.js.run(dictionary)]);
  return scopes.locals.some(({ name }) => free.has(name));
}

/**
 * Emits `flatMap`s for a block with `try` or `using` around a bind. A `catch` must see the
 * variables as the `try` left them. So they are not copied for each branch, and no bind may branch.
 */
function chainsWithTry(
  cx: Context,
  { block, monad }: CheckedBlock,
  dictionary: Expression,
): Expression {
  const needs = monad.branches === false ? undefined : membersForTry(block);
  block.body = lowerUsing(cx, block.body);
  const scopes = hoist(cx, block, resolveScopes(cx, block.body));
  const locals = new Locals(cx, block, scopes, { ...monad, branches: false });
  return emitChains(cx, block, locals, monad, dictionary, needs);
}
