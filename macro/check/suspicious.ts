// Warns of programs that are valid, and so must build, but are seldom what the user meant.
import type { Node, Statement } from "@babel/types";
import type { Context } from "../context.js";
import { type Block, findStatement, stepOf } from "../ir.js";
import { argumentsOf, type BlockFunction, type MacroCall } from "../read/calls.js";
import { monadOf } from "../read/monad.js";
import { memberName } from "../syntax/imports.js";
import { isGenerated, outcomesOf, unwrapped } from "../syntax/nodes.js";
import type { Scopes } from "../syntax/variables.js";
import { ownValueTest } from "./own-values.js";

/** `return Result.err(e)` succeeds, with the failure inside. A bare `App.err(e);` does nothing. */
export function warnOfUnboundValues(
  cx: Context,
  block: Block,
  scopes: Scopes,
  call: MacroCall,
): void {
  const { dictionary } = argumentsOf(call.path.node);
  const isOwnValue = ownValueTest(cx, block, scopes, dictionary, call.nested);
  const isUnidentified = dictionary && !monadOf(cx.runtime.valueOf(dictionary)).family;
  findStatement(block.body, (statement) => {
    const step = stepOf(statement);
    // Where the dictionary is identified, `checkDroppedValues` has refused these.
    if (isUnidentified && !step && statement.type === "ExpressionStatement") {
      const dropped = outcomesOf(statement.expression).find(isOwnValue);
      if (dropped) cx.warn("dropped-own-value", dropped, cx.quote(dropped));
    }
    const value = step?.kind === "pure" && step.value;
    const own = value && outcomesOf(value).find(isOwnValue);
    if (own) cx.warn("returned-monad", own, cx.quote(own));
  });
}

/**
 * Warns of a labelled block that has no label and drops a call's value. A linter's fix may have
 * turned `_: checkOwner(user);` into a plain call, whose failure would go unnoticed.
 */
export function warnOfNoBinds(cx: Context, { generator, body }: BlockFunction): void {
  if (generator || body.type !== "BlockStatement") return;
  if (findStatement(body.body, ({ type }) => type === "LabeledStatement")) return;
  const dropping = findStatement(body.body, (statement) => dropsCall(cx, statement));
  if (dropping) cx.warn("no-binds", dropping);
}

function dropsCall(cx: Context, statement: Statement): boolean {
  const isCall = (node: Node): boolean => {
    if (node.type === "AwaitExpression") return outcomesOf(node.argument).some(isCall);
    if (node.type === "TaggedTemplateExpression") return true;
    if (node.type !== "CallExpression" && node.type !== "OptionalCallExpression") return false;
    // `console.log(…)` and the like return nothing, so nothing is dropped.
    const callee = unwrapped(node.callee);
    const receiver = memberName(callee) && "object" in callee ? callee.object : undefined;
    return !cx.t.isIdentifier(receiver, { name: "console" }) || cx.runtime.isDeclared("console");
  };
  return (
    statement.type === "ExpressionStatement" &&
    !isGenerated(statement) &&
    outcomesOf(statement.expression).some(isCall)
  );
}
