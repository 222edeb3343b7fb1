// An anonymous function or class takes its `name` from where it stands: in `const f = () => {}` it
// is "f". Moving the function, or renaming `f`, would change that. These functions find and
// preserve it.
import type { Expression, Node } from "@babel/types";
import type { FileContext } from "../context.js";
import { forEachChild, isTypeWrapper, unwrapped } from "./nodes.js";

export function isAnonymous(node: Node): boolean {
  return (
    node.type === "ArrowFunctionExpression" ||
    ((node.type === "FunctionExpression" || node.type === "ClassExpression") && !node.id)
  );
}

/** Visits each anonymous function under `root` with its name. Skips one named by a computed key. */
export function visitAnonymous(
  cx: FileContext,
  root: Node,
  visit: (fn: Expression, name: string, parent: Node) => void,
): void {
  const step = (node: Node): void =>
    forEachChild(cx, node, (child, key) => {
      const value = unwrapped(child);
      const name = isAnonymous(value) && !isTypeWrapper(node) ? nameFrom(node, key) : undefined;
      // The cast is safe: `isAnonymous` is true only of expressions.
      if (name !== undefined) visit(value as Expression, name, node);
      step(child);
    });
  step(root);
}

function nameFrom(parent: Node, key: string): string | undefined {
  const nameOf = (target: Node) => (target.type === "Identifier" ? target.name : "");
  switch (parent.type) {
    case "VariableDeclarator":
      return nameOf(parent.id);
    case "AssignmentPattern":
      return nameOf(parent.left);
    case "AssignmentExpression":
      return /^(&&|\|\||\?\?)?=$/.test(parent.operator) ? nameOf(parent.left) : "";
    case "ObjectProperty": {
      if (key !== "value") return "";
      if (parent.computed) return undefined;
      const name = "value" in parent.key ? String(parent.key.value) : nameOf(parent.key);
      return name === "__proto__" ? "" : name;
    }
    default:
      return "";
  }
}

/**
 * Wraps `fn` so that it has `name` wherever it is put: `({ f: fn }).f`, or `(0, fn)` for no name.
 */
export function namedAs({ t }: FileContext, fn: Expression, name: string | Expression): Expression {
  if (name === "") return t.sequenceExpression([t.numericLiteral(0), fn]);
  const isPlain = typeof name === "string" && name !== "__proto__" && t.isValidIdentifier(name);
  const key = typeof name !== "string" ? name : (isPlain ? t.identifier : t.stringLiteral)(name);
  const holder = t.objectExpression([t.objectProperty(key, fn, !isPlain)]);
  return t.memberExpression(holder, t.cloneNode(key), !isPlain);
}
