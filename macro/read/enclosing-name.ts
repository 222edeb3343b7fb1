import type { NodePath } from "@babel/core";
import type { Node } from "@babel/types";
import { isTypeWrapper } from "../syntax/nodes.js";

/**
 * The name that a reader knows a block by: that of the nearest named function around it, or else of
 * the variable or property that holds it.
 */
export function enclosingName(call: NodePath): string | undefined {
  const around = call.getAncestry();
  const functions = around.filter((path) => path.isFunction());
  return [...functions, ...around].map(nameOf).find(Boolean);
}

function nameOf(path: NodePath): string | undefined {
  const { node, parent, parentPath, key } = path;
  if (node.type === "FunctionDeclaration" || node.type === "FunctionExpression") {
    if (node.id) return node.id.name;
  }
  if (path.isMethod()) return keyOf(path.node);
  if (parentPath && isTypeWrapper(parent)) return nameOf(parentPath);
  if (parent.type === "VariableDeclarator" && key === "init") return textOf(parent.id);
  if (parent.type === "AssignmentExpression" && key === "right") return textOf(parent.left);
  return "key" in parent && key === "value" ? keyOf(parent) : undefined;
}

function keyOf(member: { key: Node; computed?: boolean | null }): string | undefined {
  return member.computed ? undefined : textOf(member.key);
}

function textOf(node: Node): string | undefined {
  if (node.type === "Identifier") return node.name;
  if (node.type === "StringLiteral") return node.value;
  if (node.type === "PrivateName") return `#${node.id.name}`;
  return node.type === "MemberExpression" && !node.computed ? textOf(node.property) : undefined;
}
