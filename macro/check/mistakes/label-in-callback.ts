// A label is in a function inside the block, so it binds nothing:
//
//   rows.forEach((row) => { _: check(row); });
import type { Node } from "@babel/types";
import { isMacroUse } from "../../babel/other-macros.js";
import type { Context } from "../../context.js";
import { findStatement } from "../../ir.js";
import { argumentsOf, type MacroCall } from "../../read/calls.js";
import { walk } from "../../syntax/nodes.js";
import { jumpTargets } from "../../syntax/statements.js";

/** Gives true if it warned. */
export function warnOfLabelsInCallbacks(cx: Context, { path, nested }: MacroCall): boolean {
  let hasWarned = false;
  const check = (body: Node): void => {
    if (body.type !== "BlockStatement") return;
    let targets: Set<Node> | undefined;
    findStatement(body.body, (statement) => {
      if (statement.type !== "LabeledStatement") return;
      targets ??= new Set(jumpTargets(body.body).values());
      if (targets.has(statement)) return;
      cx.warn("label-in-callback", statement, statement.label.name);
      hasWarned = true;
    });
  };
  walk(cx, argumentsOf(path.node).block.body, (node) => {
    // A nested block has its own turn, and another macro may give labels a meaning.
    if ((node.type === "CallExpression" && nested.has(node.loc)) || isMacroUse(node)) return false;
    if ("params" in node && cx.t.isFunction(node)) check(node.body);
    return true;
  });
  return hasWarned;
}
