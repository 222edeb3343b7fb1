// Finds a block's steps (its binds, guards and `pure:`s) in ESLint's tree.
import type { Node as BabelNode } from "@babel/types";
import type {
  Expression,
  ExpressionStatement,
  ForOfStatement,
  LabeledStatement,
  Node,
  ReturnStatement,
} from "estree";
import { shapeOf as shapeOfBabel } from "../../macro/labels/estree.js";
import { type Label, readLabels } from "../../macro/labels/rules.js";
import type { Shape } from "../../macro/labels/shape.js";
import type { BlockFunction } from "./blocks.js";

export interface Step {
  kind: "bind" | "guard" | "pure";
  statement: LabeledStatement;
  /** Of a long bind, as in `x: for (const _ of xs);`. */
  loop?: ForOfStatement;
  /** Whether it is a bind whose value is the block's result. */
  isTail: boolean;
  /** Where the names that a bind declares are visible. */
  visibleIn: [start: number, end: number];
}

export interface Contents {
  steps: Step[];
  returns: ReturnStatement[];
}

/** In source order, and not from the functions inside the block. */
export function contentsOf(block: BlockFunction): Contents {
  const contents: Contents = { steps: [], returns: [] };
  const labels = block.generator ? undefined : readLabels<Node>(block.body, shapeOf).labels;
  const visit = (node: Node): void => {
    const label = labels?.get(node);
    const step = label && node.type === "LabeledStatement" && stepOf(node, label);
    if (step) contents.steps.push(step);
    if (node.type === "ReturnStatement") contents.returns.push(node);
    shapeOf(node).parts.forEach(visit);
  };
  visit(block.body);
  return contents;
}

/** The expression after the label, or the source in a long bind's head. */
export function operandOf({ statement, loop }: Step): Expression {
  // The cast is safe: a step that is not a loop is an expression statement.
  return loop ? loop.right : (statement.body as ExpressionStatement).expression;
}

export function rangeOf(node: Node): [start: number, end: number] {
  return node.range ?? [0, 0];
}

function shapeOf(node: Node): Shape<Node> {
  // The cast is safe: the two trees differ only in their expressions, which a shape does not look
  // into.
  return shapeOfBabel(node as BabelNode) as Shape<Node>;
}

function stepOf(statement: LabeledStatement, label: Label<Node>): Step | undefined {
  if (label.kind === "target" || label.kind === "invalid") return undefined;
  const { body } = statement;
  const loop = body.type === "ForOfStatement" ? body : undefined;
  const scope = label.kind === "bind" ? label.scope : statement;
  const visibleIn: Step["visibleIn"] = [rangeOf(loop?.right ?? body)[1], rangeOf(scope)[1]];
  return {
    kind: label.kind,
    statement,
    loop,
    isTail: label.kind === "bind" && label.isTail,
    visibleIn,
  };
}
