// Tells whether a name such as `Set` or `Array` means the global one. Only then may `new Set(block)`
// be compiled into a loop that adds to a set.
import type { NodePath } from "@babel/core";
import type { Node } from "@babel/types";
import type { Context } from "../context.js";
import { forEachChild, isPropertyName } from "../syntax/nodes.js";

const maybeDeclaredByFile = new WeakMap<Node, Set<string>>();

/**
 * Babel's scopes miss what labels, enums and namespaces declare. So this is true only if the whole
 * file does nothing but read the name, and has no `eval` or `with`, which could declare any name.
 */
export function isBuiltIn(cx: Context, path: NodePath, name: string): boolean {
  const program = path.scope.getProgramParent().block;
  const declared = maybeDeclaredByFile.get(program) ?? maybeDeclaredNames(cx, program);
  maybeDeclaredByFile.set(program, declared);
  return !declared.has(name) && !declared.has("eval") && !declared.has("with");
}

function maybeDeclaredNames(cx: Context, program: Node): Set<string> {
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
