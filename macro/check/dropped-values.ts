// Refuses a statement such as `State.put(1);`, which builds an action and never runs it. That is
// what is left when a `yield*` is forgotten, or when a linter removes a `_:`.
import type { Node } from "@babel/types";
import type { Context } from "../context.js";
import { type Block, findStatement, stepOf } from "../ir.js";
import { monadOf } from "../read/monad.js";
import { memberName, withoutCounters } from "../syntax/imports.js";
import { unwrapped } from "../syntax/nodes.js";
import { type Scopes, usesIn } from "../syntax/variables.js";
import { BUILDERS } from "./builders.js";

export function checkDroppedValues(cx: Context, block: Block, scopes: Scopes): void {
  const check = (expression: Node): void => {
    const node = unwrapped(withoutCounters(expression) ?? expression);
    if (node.type === "LogicalExpression") check(node.right);
    else if (node.type === "ConditionalExpression") {
      [node.consequent, node.alternate].forEach(check);
    } else if (node.type === "CallExpression" && isBuilder(node.callee)) {
      cx.fail("dropped-value", node, cx.quote(node.callee));
    }
  };
  const isBuilder = (callee: Node): boolean =>
    callee.type === "MemberExpression" &&
    !!BUILDERS.get(memberName(callee))?.onlyBuilds &&
    monadOf(cx.runtime.valueOf(callee.object)).family !== undefined &&
    usesIn(cx, scopes, callee).length === 0;

  findStatement(block.body, (statement) => {
    if (statement.type === "ExpressionStatement" && !stepOf(statement)) check(statement.expression);
  });
}
