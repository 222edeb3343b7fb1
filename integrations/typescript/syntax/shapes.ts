// Describes TypeScript's statements in the form that `macro/labels/rules.ts` reads, so that labels
// mean the same here as in the macro.
import type TS from "typescript";
import { PLACEHOLDER } from "../../../macro/labels/rules.js";
import type { Shape } from "../../../macro/labels/shape.js";
import type { Compiler } from "./compiler.js";

export function shapeOf(ts: Compiler, node: TS.Node): Shape<TS.Node> {
  if (ts.isExpressionStatement(node)) return { kind: "expression", parts: [] };
  if (ts.isVariableStatement(node)) return { kind: "declaration", parts: [] };
  if (ts.isEmptyStatement(node)) return { kind: "empty", parts: [] };
  if (ts.isBlock(node)) return { kind: "braces", parts: node.statements };
  if (ts.isLabeledStatement(node)) {
    return { kind: "label", name: ts.idText(node.label), parts: [node.statement] };
  }
  if (ts.isIfStatement(node)) {
    return { kind: "if", parts: present(node.thenStatement, node.elseStatement) };
  }
  if (ts.isSwitchStatement(node)) return { kind: "switch", parts: node.caseBlock.clauses };
  if (ts.isCaseClause(node) || ts.isDefaultClause(node)) {
    return { kind: "case", parts: node.statements };
  }
  if (ts.isIterationStatement(node, false)) {
    const name = declarationOf(ts, node)?.name;
    const declares = name && (isPlaceholder(ts, name) ? "placeholder" : "pattern");
    return { kind: "loop", parts: [node.statement], declares };
  }
  if (ts.isTryStatement(node)) {
    const parts = present(node.tryBlock, node.catchClause?.block, node.finallyBlock);
    return { kind: "other", parts };
  }
  const { BreakStatement, ContinueStatement } = ts.SyntaxKind;
  if (node.kind === BreakStatement || node.kind === ContinueStatement) {
    // The cast is safe: the kind has been tested, though `tsc` has no type guard for it.
    const { label } = node as TS.BreakOrContinueStatement;
    const kind = node.kind === BreakStatement ? "break" : "continue";
    return { kind, name: label && ts.idText(label), parts: [] };
  }
  return { kind: "other", parts: ts.isWithStatement(node) ? [node.statement] : [] };
}

/** The statements of a block's own code, at every depth. */
export function statementsIn(ts: Compiler, node: TS.Node): TS.Node[] {
  return shapeOf(ts, node).parts.flatMap((part) => [part, ...statementsIn(ts, part)]);
}

/** What the head of a `for…of` declares with `const`, `let` or `var`. */
export function declarationOf(ts: Compiler, loop: TS.Node): TS.VariableDeclaration | undefined {
  const head = ts.isForOfStatement(loop) ? loop.initializer : undefined;
  return head && ts.isVariableDeclarationList(head) && !(head.flags & ts.NodeFlags.Using)
    ? head.declarations[0]
    : undefined;
}

export function isPlaceholder(ts: Compiler, name: TS.Node): boolean {
  return ts.isIdentifier(name) && ts.idText(name) === PLACEHOLDER;
}

function present(...nodes: (TS.Node | undefined)[]): TS.Node[] {
  return nodes.flatMap((node) => node ?? []);
}
