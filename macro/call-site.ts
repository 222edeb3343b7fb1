// The code around a call of the macro: what is read from it, and how the expansion takes its place.
import type { NodePath } from "@babel/core";
import type { Expression, Node, Statement } from "@babel/types";
import type { Context } from "./context.js";
import { blockArrow } from "./emit/shared.js";
import type { Terminal } from "./emit/sinks.js";
import { type Block, findStatement, mark } from "./ir.js";
import type { MacroCall } from "./read/calls.js";
import { memberName } from "./syntax/imports.js";
import { declarationIn } from "./syntax/statements.js";

const ARITIES = new Map([
  ["toArray", [0]],
  ["forEach", [1]],
  ["reduce", [1, 2]],
]);

/** The method called straight on the block, if loops can do its work, and the path of that call. */
export function terminalOf(
  { t }: Context,
  { path }: MacroCall,
): (Terminal & { path: NodePath }) | undefined {
  const method = path.key === "object" ? memberName(path.parent) : undefined;
  const call = path.parentPath.parentPath;
  if (!method || path.parentPath.key !== "callee" || !call?.isCallExpression()) return undefined;
  const args = call.node.arguments;
  if (
    !ARITIES.get(method)?.includes(args.length) ||
    !args.every((argument) => t.isExpression(argument))
  ) {
    return undefined;
  }
  // `ARITIES` has just these names.
  return { method: method as Terminal["method"], args, path: call };
}

export function replaceWithExpression(
  { t, js }: Context,
  path: NodePath,
  expansion: Expression,
): void {
  replace(
    path,
    mark(t.inheritsComments(js.at(path.node, expansion), path.node), { expansion: true }),
  );
}

/** Where the function around the call only returns its result, the statements need no function of their own. */
export function replaceWithStatements(
  cx: Context,
  { path, inBlock }: MacroCall,
  block: Block,
  body: Statement[],
): void {
  const { t, js } = cx;
  const { parent, parentPath } = path;
  // These would reach beyond the braces, or meet a label of the same name.
  const leaks = (statement: Statement) =>
    declarationIn(statement)?.kind === "var" ||
    statement.type === "FunctionDeclaration" ||
    statement.type === "LabeledStatement";
  const isMovable =
    !inBlock && !block.async && block.directives.length === 0 && !findStatement(body, leaks);
  const braces = t.inheritsComments(t.blockStatement(body), path.node);

  if (isMovable && parent.type === "ReturnStatement") {
    replace(parentPath, t.inheritsComments(braces, parent));
  } else if (isMovable && parent.type === "ArrowFunctionExpression" && path.key === "body") {
    const declared = body.flatMap((statement) =>
      t.isDeclaration(statement) ? Object.keys(t.getBindingIdentifiers(statement)) : [],
    );
    const hidesParameter = declared.some((name) => parentPath.scope.hasOwnBinding(name));
    parent.expression = false;
    replace(path, hidesParameter ? t.blockStatement([braces]) : braces);
  } else {
    replaceWithExpression(cx, path, js.call(blockArrow(cx, block, [], body)));
  }
}

/** `path.replaceWith` would queue each expansion for a traversal of its own, and Babel is about to visit it anyway. */
function replace({ container, key }: NodePath, node: Node): void {
  if (container && key !== null) Object.assign(container, { [key]: node });
}
