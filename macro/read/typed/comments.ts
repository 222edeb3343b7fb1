// Keeps a comment before the code that it speaks of, when an expression is split around a bind. The
// parser gives a comment to the largest expression that starts after it, but tools read it as the
// first operand's:
//
//   /* @__PURE__ */ make() ?? (yield* $(m))      let _result = /* @__PURE__ */ make(); …
import type { Expression, Node } from "@babel/types";
import type { Context } from "../../context.js";
import { unwrapped } from "../../syntax/nodes.js";

/** Moves the comments before `node` to the operand that it starts with, if it has one. */
export function passCommentsInward({ js }: Context, node: Expression): void {
  const first = node.leadingComments && firstOperandOf(node);
  if (!first) return;
  js.withCommentsOf({ ...node, trailingComments: null }, first);
  node.leadingComments = null;
}

/** Unwraps an expression that may become statements, and so leave no node to hold its comments. */
export function takenApart(cx: Context, expression: Expression): Expression {
  const node = cx.js.withCommentsOf(expression, unwrapped(expression));
  passCommentsInward(cx, node);
  const call = node.type === "YieldExpression" && node.argument && unwrapped(node.argument);
  const [source] = call && call.type === "CallExpression" ? call.arguments : [];
  if (source) cx.js.withCommentsOf(node, source);
  return node;
}

function firstOperandOf(node: Expression): Node | undefined {
  switch (node.type) {
    case "ConditionalExpression":
      return node.test;
    case "LogicalExpression":
    case "BinaryExpression":
      return node.left;
    case "MemberExpression":
      return node.object;
    case "SequenceExpression":
      return node.expressions[0];
    default:
      return undefined;
  }
}
