// Mistakes in a block's own steps:
//
//   _: App.abortable(charge);     ignored-result: the bound value is itself a Result
//   guard: isAllowed(name);       object-guard: a promise is always truthy
//   x: fetchCount();              bound-promise: the promise gives nothing to bind
import type TS from "typescript";
import { GENERATED, IGNORED } from "../rewrite/draft.js";
import type { Compiler } from "../syntax/compiler.js";
import { isYield, outcomesOf, testedIn } from "../syntax/expressions.js";
import type { Block } from "./blocks.js";
import type { CheckedFile } from "./checked-file.js";
import { mayGive, mayHoldObject } from "./declared-results.js";
import type { Mistake } from "./reports.js";
import { isAction, isOutcome, isPromise, itemsOf } from "./values.js";

export function findIgnoredResults(file: CheckedFile, block: Block): Mistake[] {
  const { ts, types } = file;
  const isLost = (type: TS.Type): boolean =>
    isOutcome(file, type) || isAction(file, type)
      ? block.canBind(type)
      : block.isOwn(type) && !block.isSequence;

  return block.nodes
    .flatMap((node) => ignoredIn(ts, node))
    .flatMap((bind) => {
      const source = isYield(ts, bind) && bind.expression && operandOf(block, bind.expression);
      if (!source || !mayGive(file, source, (result) => mayHoldObject(file, result))) return [];
      const type = types.getNonNullableType(types.getTypeAtLocation(bind));
      return [type, ...itemsOf(file, type)].some(isLost)
        ? { code: "ignored-result", node: source }
        : [];
    });
}

/** A statement's values. The twin may also keep the value of a `_:` bind, in a `const`. */
function ignoredIn(ts: Compiler, node: TS.Node): TS.Expression[] {
  if (ts.isExpressionStatement(node)) return outcomesOf(ts, node.expression, true);
  if (!ts.isVariableDeclaration(node) || !ts.isIdentifier(node.name)) return [];
  const [, word] = ts.idText(node.name).split(GENERATED);
  return word === IGNORED && node.initializer ? [node.initializer] : [];
}

export function findObjectGuards(file: CheckedFile, block: Block): Mistake[] {
  const { ts, types } = file;
  const conditionOf = (guard: TS.Node) =>
    // The twin of `guard:` is an `if`.
    file.isGenerated(guard)
      ? ts.findAncestor(guard, ts.isIfStatement)?.expression
      : ts.isCallExpression(guard) && guard.arguments[0];
  const isObject = (type: TS.Type): boolean =>
    types.membersOf(type).every((member) => isPromise(file, member) || isOutcome(file, member));

  return block.nodes
    .flatMap((node) => (block.stepOf(node) === "guard" && conditionOf(node)) || [])
    .flatMap((condition) => testedIn(ts, condition))
    .filter((node) => isObject(types.getTypeAtLocation(node)))
    .map((node) => ({ code: "object-guard", node }));
}

/** Of the binds that TypeScript has refused, those of a promise of something else. */
export function findBoundPromises(
  file: CheckedFile,
  block: Block,
  isRefused: (source: TS.Node) => boolean,
): Mistake[] {
  const { types } = file;
  return block.nodes.flatMap((node) => {
    const source = operandOf(block, node);
    if (!source || !isRefused(source)) return [];
    const type = types.getTypeAtLocation(source);
    const given = isPromise(file, type) && types.getAwaitedType(type);
    return given && !block.canBind(given) ? { code: "bound-promise", node: source } : [];
  });
}

function operandOf(block: Block, node: TS.Node): TS.Expression | undefined {
  // The cast is safe: a step is a call.
  return block.stepOf(node) === "bind" ? (node as TS.CallExpression).arguments[0] : undefined;
}
