import { replaceWithExpression, replaceWithStatements, terminalOf } from "./call-site.js";
import { checkDroppedValues } from "./check/dropped-values.js";
import { checkMonad, findCleanupAroundBind } from "./check/monad.js";
import { checkNames } from "./check/names.js";
import { emitChains } from "./emit/chains.js";
import { emitCheckedEarlyReturns, emitEarlyReturns } from "./emit/early-returns.js";
import { emitLoops, fitsLoops } from "./emit/loops.js";
import { generatorSink, terminalSink } from "./emit/sinks.js";
import { hoist } from "./lower/hoist.js";
import { Locals } from "./lower/locals.js";
import { makeNamesUnique } from "./lower/unique-names.js";
import { readBlock } from "./read/block.js";
import { argumentsOf, type MacroCall } from "./read/calls.js";
import { readMonad } from "./read/monad.js";
import { markRanges } from "./read/ranges.js";
import type { BlockContext } from "./source-file.js";
import { copy } from "./syntax/nodes.js";
import { resolveScopes } from "./syntax/scopes.js";

/** The passes, in order: read, check, lower, emit. */
export function compile(cx: BlockContext, call: MacroCall): void {
  const { path, runtime } = call;
  const { dictionary, block: written } = argumentsOf(path.node);
  const fn = copy(cx, written, cx.reserve);

  const monad = readMonad(cx, runtime, dictionary);
  const block = readBlock(cx, fn, monad);

  checkMonad(cx, block, monad, fn);
  const declared = resolveScopes(cx, block.body);
  checkNames(cx, declared, !fn.generator && !runtime.isDeclared("_"));
  checkDroppedValues(cx, block, declared, runtime);
  makeNamesUnique(cx, declared);

  if (monad.family === "short-circuit") {
    return replaceWithStatements(cx, call, block, emitEarlyReturns(cx, block, monad));
  }
  if (dictionary && !monad.family && (block.async || findCleanupAroundBind(block))) {
    return replaceWithExpression(cx, path, emitCheckedEarlyReturns(cx, block, monad, dictionary));
  }

  const scopes = hoist(cx, block, declared);
  const locals = new Locals(cx, block, scopes, monad);
  if (dictionary && monad.family !== "sequence") {
    return replaceWithExpression(cx, path, emitChains(cx, block, locals, monad, dictionary));
  }

  block.async ||= monad.name === "AsyncSeq";
  markRanges(cx, block, scopes, runtime);
  const terminal = terminalOf(cx, call);
  if (fitsLoops(cx, block, terminal)) {
    const sink = terminal ? terminalSink(cx, block, terminal) : generatorSink(cx, block, call);
    return replaceWithExpression(cx, terminal?.path ?? path, emitLoops(cx, block, locals, sink));
  }
  replaceWithExpression(
    cx,
    path,
    emitChains(cx, block, locals, monad, cx.helper(block.async ? "AsyncSeq" : "Seq")),
  );
}
