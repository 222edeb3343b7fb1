import type { NodePath } from "@babel/core";
import type { Node } from "@babel/types";
import type { Context } from "../context.js";
import { forEachChild, isPropertyName } from "../syntax/nodes.js";

const doubtedByFile = new WeakMap<Node, Set<string>>();

/**
 * Whether `name` is surely the engine's own. Babel's scopes miss what labels, enums and namespaces
 * declare, so it counts only if the whole file does nothing with the name that could declare it.
 */
export function isBuiltIn(cx: Context, path: NodePath, name: string): boolean {
  const program = path.scope.getProgramParent().block;
  const doubted = doubtedByFile.get(program) ?? doubtedNames(cx, program);
  doubtedByFile.set(program, doubted);
  return !doubted.has(name) && !doubted.has("eval") && !doubted.has("with");
}

function doubtedNames(cx: Context, program: Node): Set<string> {
  const names = new Set<string>();
  const visit = (node: Node): void => {
    if (node.type === "WithStatement") names.add("with");
    forEachChild(cx, node, (child, key) => {
      if (child.type !== "Identifier") return visit(child);
      const isOnlyRead =
        ["callee", "object", "right", "superClass", "typeName"].includes(key) ||
        (key !== "label" && isPropertyName(node, key));
      if (!isOnlyRead || child.name === "eval") names.add(child.name);
    });
  };
  visit(program);
  return names;
}
