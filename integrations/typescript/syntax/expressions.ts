import type TS from "typescript";
import type { Compiler } from "./compiler.js";

/**
 * The parts of an expression that may be its value, but for those that are stored. If the value
 * `isDropped`, the left side of a comma counts too.
 */
export function outcomesOf(ts: Compiler, node: TS.Expression, isDropped: boolean): TS.Expression[] {
  const { SyntaxKind } = ts;
  const inAll = (...parts: TS.Expression[]) =>
    parts.flatMap((part) => outcomesOf(ts, part, isDropped));
  if (ts.isParenthesizedExpression(node)) return inAll(node.expression);
  if (ts.isConditionalExpression(node)) return inAll(node.whenTrue, node.whenFalse);
  if (!ts.isBinaryExpression(node)) return [node];
  switch (node.operatorToken.kind) {
    case SyntaxKind.CommaToken:
      return isDropped ? inAll(node.left, node.right) : inAll(node.right);
    case SyntaxKind.AmpersandAmpersandToken:
    case SyntaxKind.BarBarToken:
    case SyntaxKind.QuestionQuestionToken:
      return inAll(node.right);
    default:
      return [];
  }
}

/** The parts of a condition whose truth decides it. */
export function testedIn(ts: Compiler, node: TS.Expression): TS.Expression[] {
  const { AmpersandAmpersandToken, BarBarToken, ExclamationToken } = ts.SyntaxKind;
  const inAll = (...parts: TS.Expression[]) => parts.flatMap((part) => testedIn(ts, part));
  if (ts.isParenthesizedExpression(node)) return inAll(node.expression);
  if (ts.isPrefixUnaryExpression(node)) {
    return node.operator === ExclamationToken ? inAll(node.operand) : [];
  }
  if (!ts.isBinaryExpression(node)) return [node];
  const { kind } = node.operatorToken;
  const isLogical = kind === AmpersandAmpersandToken || kind === BarBarToken;
  return isLogical ? inAll(node.left, node.right) : [];
}

/** `f`, of `f()` or of `a.f()`. */
export function nameCalled(ts: Compiler, { expression }: TS.CallExpression): string | undefined {
  const name = ts.isPropertyAccessExpression(expression) ? expression.name : expression;
  return ts.isIdentifier(name) ? ts.idText(name) : undefined;
}

/** TypeScript's own test of this is missing from `tsc`. */
export function isYield(ts: Compiler, node: TS.Node): node is TS.YieldExpression {
  return node.kind === ts.SyntaxKind.YieldExpression;
}
