// `State.put(1);` with no bind builds an action and drops it. It is what a forgotten `yield*`, or a
// stripped `_:`, leaves behind.
import type { Node } from "@babel/types";
import type { Context } from "../context.js";
import { type Block, findStatement, stepOf } from "../ir.js";
import { monadOf } from "../read/monad.js";
import { memberName, withoutCounters } from "../syntax/imports.js";
import { unwrapped } from "../syntax/nodes.js";
import { type Scopes, usesIn } from "../syntax/variables.js";

/** The members of the runtime's dictionaries that run nothing, in every monad that has them. */
const BUILDERS = new Set(
  [
    ["pure", "empty", "defer", "from", "bracket", "lift"],
    ["some", "fromNullable", "ok", "err", "catchError"],
    ["ask", "asks", "local", "get", "gets", "put", "modify"],
    ["tell", "listen", "listens", "censor"],
    ["race", "sleep", "timeout", "abortable"],
  ].flat(),
);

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
    BUILDERS.has(memberName(callee) ?? "") &&
    monadOf(cx.runtime.valueOf(callee.object)).family !== undefined &&
    usesIn(cx, scopes, callee).length === 0;

  findStatement(block.body, (statement) => {
    if (statement.type === "ExpressionStatement" && !stepOf(statement)) check(statement.expression);
  });
}
