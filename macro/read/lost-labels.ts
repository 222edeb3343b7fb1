// Refuses statements that look as if they have lost a label. `eslint --fix` removes a label that no
// jump names, which turns `guard: x > 1;` into `x > 1;`. That still parses, but means something
// else.
import type { Directive, Expression, Statement } from "@babel/types";
import type { Context } from "../context.js";
import { PLACEHOLDER } from "../labels/rules.js";
import { isGenerated, unwrapped } from "../syntax/nodes.js";
import { listOf } from "../syntax/statements.js";

export function checkUnlabelled(cx: Context, statement: Statement, isLast: boolean): void {
  if (isGenerated(statement)) return;
  if (statement.type === "ExpressionStatement") {
    if (isLast && !isOnlyForEffect(statement.expression)) {
      cx.fail("bare-last-expression", statement);
    }
    if (!hasEffect(statement.expression)) cx.fail("no-effect", statement);
  }
  if (statement.type === "ForOfStatement" && statement.left.type === "VariableDeclaration") {
    const id = statement.left.declarations[0]?.id;
    const isEmpty = listOf(statement.body).every((inner) => inner.type === "EmptyStatement");
    if (isEmpty && (id?.type !== "Identifier" || id.name === PLACEHOLDER)) {
      cx.fail("unlabelled-bind", statement);
    }
  }
}

/** A bind of a string that has lost its label, at the start of a block, parses as a directive. */
export function checkDirectives(cx: Context, directives: Directive[]): void {
  for (const directive of directives) {
    if (!directive.value.value.startsWith("use ")) cx.fail("no-effect", directive);
  }
}

/** True of what nobody writes for its value, and so cannot be a forgotten `pure:`. */
function isOnlyForEffect(expression: Expression): boolean {
  const node = unwrapped(expression);
  if (node.type === "UnaryExpression") return node.operator === "void";
  return /^(Await|Assignment|Update)Expression$/.test(node.type);
}

/**
 * True if the outermost operation has an effect. `f(x) > 1` calls `f`, but still looks like a
 * guard.
 */
function hasEffect(expression: Expression): boolean {
  const node = unwrapped(expression);
  switch (node.type) {
    case "AssignmentExpression":
    case "UpdateExpression":
    case "CallExpression":
    case "OptionalCallExpression":
    case "NewExpression":
    case "ImportExpression":
    case "TaggedTemplateExpression":
    case "AwaitExpression":
      return true;
    case "UnaryExpression":
      return node.operator === "delete" || node.operator === "void";
    case "LogicalExpression":
      return hasEffect(node.right);
    case "ConditionalExpression":
      return hasEffect(node.consequent) || hasEffect(node.alternate);
    case "SequenceExpression":
      return node.expressions.some((part) => !isGenerated(part) && hasEffect(part));
    default:
      return false;
  }
}
