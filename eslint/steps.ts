// The rules of macro/read/labelled.ts, over ESLint's tree.
import type { ForOfStatement, LabeledStatement, Node, ReturnStatement, SwitchCase } from "estree";
import { type BlockFunction, parentOf } from "./blocks.js";

export interface Step {
  kind: "bind" | "guard" | "pure";
  statement: LabeledStatement;
  loop?: ForOfStatement;
  /** Where the names that a bind declares are visible. */
  reach: [start: number, end: number];
}

export interface Contents {
  steps: Step[];
  returns: ReturnStatement[];
  cases: SwitchCase[];
}

/** What stands in the block's own code, in source order. */
export function contentsOf(block: BlockFunction): Contents {
  const contents: Contents = { steps: [], returns: [], cases: [] };
  const visit = (node: Node | null | undefined): void => {
    if (!node) return;
    const step = node.type === "LabeledStatement" && !block.generator && stepOf(node);
    if (step) contents.steps.push(step);
    if (node.type === "ReturnStatement") contents.returns.push(node);
    if (node.type === "SwitchCase") contents.cases.push(node);
    partsOf(node).forEach(visit);
  };
  visit(block.body);
  return contents;
}

export function rangeOf(node: Node): [start: number, end: number] {
  return node.range ?? [0, 0];
}

function partsOf(node: Node): (Node | null | undefined)[] {
  switch (node.type) {
    case "BlockStatement":
      return node.body;
    case "IfStatement":
      return [node.consequent, node.alternate];
    case "SwitchStatement":
      return node.cases;
    case "SwitchCase":
      return node.consequent;
    case "TryStatement":
      return [node.block, node.handler?.body, node.finalizer];
    case "LabeledStatement":
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return [node.body];
    default:
      return [];
  }
}

function stepOf(statement: LabeledStatement): Step | undefined {
  const { label, body } = statement;
  const kind = label.name === "guard" || label.name === "pure" ? label.name : "bind";
  if (body.type === "ExpressionStatement") {
    return { kind, statement, reach: [rangeOf(body)[1], scopeEnd(statement)] };
  }
  if (kind !== "bind" || !isBindLoop(body)) return undefined;
  return { kind, statement, loop: body, reach: [rangeOf(body.right)[1], scopeEnd(statement)] };
}

function isBindLoop(node: Node | undefined): node is ForOfStatement {
  if (node?.type !== "ForOfStatement" || node.left.type !== "VariableDeclaration") return false;
  const id = node.left.declarations[0]?.id;
  const body = node.body.type === "BlockStatement" ? node.body.body : [node.body];
  return (
    (id?.type === "Identifier" && id.name === "_") ||
    body.every(({ type }) => type === "EmptyStatement")
  );
}

/** A bind that is the unbraced body of another reaches as far as that one does. */
function scopeEnd(statement: Node): number {
  const parent = parentOf(statement);
  if (parent?.type === "BlockStatement" || parent?.type === "SwitchCase") return rangeOf(parent)[1];
  const label = parent && parentOf(parent);
  return isBindLoop(parent) && label?.type === "LabeledStatement"
    ? scopeEnd(label)
    : rangeOf(statement)[1];
}
