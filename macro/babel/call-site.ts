// How an expansion takes the place of a call of the macro.
import type { NodePath } from "@babel/core";
import type { Expression, Node, Statement } from "@babel/types";
import type { Context } from "../context.js";
import { blockArrow } from "../emit/common-output.js";
import { type Block, findStatement, mark } from "../ir.js";
import type { MacroCall } from "../read/calls.js";
import { declarationIn } from "../syntax/statements.js";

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

/**
 * Replaces the call with statements. In `return mdo(…)` and `() => mdo(…)`, they go straight into
 * the enclosing function. Anywhere else they are wrapped in an arrow function that is called at
 * once.
 */
export function replaceWithStatements(
  cx: Context,
  { path, inBlock }: MacroCall,
  block: Block,
  body: Statement[],
): void {
  const { t, js } = cx;
  const { parent, parentPath } = path;
  // Without a function of their own, a `var` or a declared function would be visible outside the
  // block, and a label could clash with one outside.
  const leaks = (statement: Statement) =>
    declarationIn(statement)?.kind === "var" ||
    statement.type === "FunctionDeclaration" ||
    statement.type === "LabeledStatement";
  const isMovable =
    !inBlock && !block.async && block.directives.length === 0 && !findStatement(body, leaks);
  // Braces cannot stand inside the user's parentheses, which may also hold comments.
  const isBareBody = path.key === "body" && !path.node.extra?.parenthesized;
  const braces = t.inheritsComments(t.blockStatement(body), path.node);

  if (isMovable && parent.type === "ReturnStatement") {
    replace(parentPath, t.inheritsComments(braces, parent));
  } else if (isMovable && parent.type === "ArrowFunctionExpression" && isBareBody) {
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

/**
 * Replaces a node directly. `path.replaceWith` would queue the new node for an extra traversal,
 * which is wasted time, since Babel is about to visit it anyway.
 */
export function replace({ container, key }: NodePath, node: Node): void {
  if (container && key !== null) Object.assign(container, { [key]: node });
}
