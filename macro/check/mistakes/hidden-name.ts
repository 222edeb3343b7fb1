// A bind in a loop or in braces is meant to update an outer name, but declares a new one:
//
//   sum: Result.ok(0);
//   for (const n of numbers) sum: add(sum, n);
//   pure: sum;                                      still 0
import type { Context } from "../../context.js";
import { findStatement } from "../../ir.js";
import { listsIn } from "../../syntax/statements.js";
import { bindsFailure, type ReadBlock, unusedNameOf } from "./read-block.js";

export function warnOfHiddenNames(cx: Context, read: ReadBlock): void {
  findStatement(read.block.body.flatMap(listsIn).flat(), (statement) => {
    const variable = unusedNameOf(read.scopes, statement);
    if (!variable || bindsFailure(statement)) return;
    const { name, hides } = variable;
    const hidesValue = hides
      ? hides.declaration.type === "VariableDeclaration"
      : isValueOutside(read, name);
    if (hidesValue) cx.warn("hidden-name", statement, name);
  });
}

/** Whether the code around the block has a variable that a bind of `name` may be meant to update. */
function isValueOutside({ call, scopes }: ReadBlock, name: string): boolean {
  const isUsedInBlock = scopes.free.has(name);
  if (call.labelNames.has(name)) return isUsedInBlock;
  const binding = call.path.scope.getBinding(name);
  // Nobody means to update a function, as in `save: save(row);`.
  if (!binding || binding.kind === "module" || binding.kind === "hoisted") return false;
  if (binding.referencePaths.some(({ key }) => key === "callee")) return false;
  return isUsedInBlock || binding.kind === "let" || binding.kind === "var";
}
