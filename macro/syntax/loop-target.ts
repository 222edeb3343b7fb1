import type { Expression, ForXStatement, LVal, Statement } from "@babel/types";
import type { FileContext } from "../context.js";

/** What a `for…of` or `for…in` head does with an item: `const x = item;` or `x = item;`. */
export function assignLoopTarget(
  { js }: FileContext,
  left: ForXStatement["left"],
  item: Expression | string,
): Statement {
  // The cast is safe: a loop head declares exactly one target.
  return left.type === "VariableDeclaration"
    ? js.declare(left.kind, left.declarations[0]?.id as LVal, item)
    : js.run(js.assign(left, item));
}
