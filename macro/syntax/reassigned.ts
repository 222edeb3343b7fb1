import type { Node } from "@babel/types";
import type { FileContext } from "../context.js";
import { walk } from "./nodes.js";

/** The names that are assigned to below `root`, in whatever scope. A `var` counts, as it may repeat. */
export function reassignedNames(cx: Pick<FileContext, "t">, root: Node): Set<string> {
  const names = new Set<string>();
  walk(cx, root, (node) => {
    for (const target of targetsOf(node)) {
      walk(cx, target, (part) => {
        if (part.type === "Identifier") names.add(part.name);
        // `a.b = 1` changes no variable.
        return part.type !== "MemberExpression";
      });
    }
  });
  return names;
}

function targetsOf(node: Node): Node[] {
  switch (node.type) {
    case "AssignmentExpression":
    case "ForInStatement":
    case "ForOfStatement":
      return [node.left];
    case "UpdateExpression":
      return [node.argument];
    case "VariableDeclaration":
      return node.kind === "var" ? node.declarations.map(({ id }) => id) : [];
    default:
      return [];
  }
}
