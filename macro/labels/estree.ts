// Describes a statement as a `Shape`, for the label rules. Babel and ESLint both follow ESTree for
// statements, so this one function serves both.
import type { ForOfStatement, Node } from "@babel/types";
import { PLACEHOLDER } from "./rules.js";
import type { Shape } from "./shape.js";

export function shapeOf(node: Node): Shape<Node> {
  switch (node.type) {
    case "LabeledStatement":
      return { kind: "label", name: node.label.name, parts: [node.body] };
    case "ExpressionStatement":
      return { kind: "expression", parts: [] };
    case "VariableDeclaration":
      return { kind: "declaration", parts: [] };
    case "EmptyStatement":
      return { kind: "empty", parts: [] };
    case "BlockStatement":
      return { kind: "braces", parts: node.body };
    case "IfStatement":
      return { kind: "if", parts: present(node.consequent, node.alternate) };
    case "SwitchStatement":
      return { kind: "switch", parts: node.cases };
    case "SwitchCase":
      return { kind: "case", parts: node.consequent };
    case "ForOfStatement":
      return { kind: "loop", parts: [node.body], declares: declaredBy(node) };
    case "ForStatement":
    case "ForInStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return { kind: "loop", parts: [node.body] };
    case "BreakStatement":
      return { kind: "break", name: node.label?.name, parts: [] };
    case "ContinueStatement":
      return { kind: "continue", name: node.label?.name, parts: [] };
    case "TryStatement":
      return { kind: "other", parts: present(node.block, node.handler?.body, node.finalizer) };
    case "WithStatement":
      return { kind: "other", parts: [node.body] };
    default:
      return { kind: "other", parts: [] };
  }
}

function declaredBy({ left }: ForOfStatement): Shape<Node>["declares"] {
  if (left.type !== "VariableDeclaration" || left.kind.endsWith("using")) return undefined;
  const id = left.declarations[0]?.id;
  if (!id || id.type === "VoidPattern") return undefined;
  return id.type === "Identifier" && id.name === PLACEHOLDER ? "placeholder" : "pattern";
}

function present(...nodes: (Node | null | undefined)[]): Node[] {
  return nodes.flatMap((node) => node ?? []);
}
