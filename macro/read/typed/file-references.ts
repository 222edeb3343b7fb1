// Bundlers find the files that a program refers to by the shape of the code. So where a bind is among
// the arguments of such a call, its callee and the fixed parts of its path are not saved in temporaries.
//
//   new Worker(new URL("./w.js", import.meta.url), { name: yield* $(m) })
//
//   bind _bound ← m;  new Worker(new URL("./w.js", import.meta.url), { name: _bound })
import type { BinaryExpression, CallExpression, NewExpression, Node } from "@babel/types";
import type { Context } from "../../context.js";
import { memberName } from "../../syntax/imports.js";

const CONSTRUCTORS = ["URL", "Worker", "SharedWorker"];
const FUNCTIONS = [
  "import",
  "import.meta.resolve",
  "navigator.serviceWorker.register",
  "require",
  "require.resolve",
];

/** Whether `node` is such a call, and its callee is the same after a bind as before it. */
export function isFileReference(cx: Context, node: CallExpression | NewExpression): boolean {
  const name = dottedName(node.callee) ?? "";
  const [variable = ""] = name.split(".");
  const known = node.type === "NewExpression" ? CONSTRUCTORS : FUNCTIONS;
  return known.includes(name) && !cx.isReassigned(variable);
}

/** `new URL("./a.js", import.meta.url)`, which gives the same address whenever it is evaluated. */
export function isFixedUrl(cx: Context, node: Node): boolean {
  if (node.type !== "NewExpression" || dottedName(node.callee) !== "URL") return false;
  const [path, base, extra] = node.arguments;
  const isFixed =
    path?.type === "StringLiteral" ||
    (path?.type === "TemplateLiteral" && path.expressions.length === 0);
  const isHere = base !== undefined && dottedName(base) === "import.meta.url";
  return isFixed && isHere && !extra && isFileReference(cx, node);
}

/** `"./" + a + b`. It starts with a string, so each `+` in it joins strings. */
export function isConcatenation(node: Node): node is BinaryExpression {
  if (node.type !== "BinaryExpression" || node.operator !== "+") return false;
  return node.left.type === "StringLiteral" || isConcatenation(node.left);
}

function dottedName(node: Node): string | undefined {
  if (node.type === "Identifier") return node.name;
  if (node.type === "Import") return "import";
  if (node.type === "MetaProperty") return `${node.meta.name}.${node.property.name}`;
  if (node.type !== "MemberExpression") return undefined;
  const [object, member] = [dottedName(node.object), memberName(node)];
  return object && member && `${object}.${member}`;
}
