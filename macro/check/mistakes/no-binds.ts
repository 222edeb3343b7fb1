// A labelled block has no label, and drops a call's value. A linter's fix may have turned
// `_: checkOwner(user);` into a plain call, whose failure would go unnoticed.
import type { Node, Statement } from "@babel/types";
import type { Context } from "../../context.js";
import { findStatement } from "../../ir.js";
import { argumentsOf, type MacroCall } from "../../read/calls.js";
import { readMonad } from "../../read/monad.js";
import { memberName } from "../../syntax/imports.js";
import { isGenerated, outcomesOf, unwrapped } from "../../syntax/nodes.js";

export function warnOfNoBinds(cx: Context, call: MacroCall): void {
  const { dictionary, block } = argumentsOf(call.path.node);
  const { generator, body } = block;
  if (generator || body.type !== "BlockStatement") return;
  if (findStatement(body.body, ({ type }) => type === "LabeledStatement")) return;
  // `await f();` is ordinary in a Task, and in a block that does no more than await and throw.
  const awaitMayBeBind =
    readMonad(cx, cx.runtime, dictionary).overTask === false &&
    findStatement(body.body, (node) => node.type === "ReturnStatement" && node.argument);

  const isCall = (node: Node): boolean => {
    if (node.type === "AwaitExpression") {
      return !!awaitMayBeBind && outcomesOf(node.argument).some(isCall);
    }
    if (node.type === "TaggedTemplateExpression") return true;
    if (node.type !== "CallExpression" && node.type !== "OptionalCallExpression") return false;
    // `console.log(…)` and the like return nothing, so nothing is dropped.
    const callee = unwrapped(node.callee);
    const receiver = memberName(callee) && "object" in callee ? callee.object : undefined;
    return !cx.t.isIdentifier(receiver, { name: "console" }) || cx.runtime.isDeclared("console");
  };
  const dropsCall = (statement: Statement): boolean =>
    statement.type === "ExpressionStatement" &&
    !isGenerated(statement) &&
    outcomesOf(statement.expression).some(isCall);

  const dropping = findStatement(body.body, dropsCall);
  if (dropping) cx.warn("no-binds", dropping);
}
