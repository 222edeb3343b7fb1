// Reports a value of the block's own monad that nothing binds, so that its failure is lost or its
// action never runs:
//
//   save(name);              dropped-value
//   return Result.err(e);    returned-monad
import type TS from "typescript";
import { isYield, outcomesOf } from "../syntax/expressions.js";
import type { Block } from "./blocks.js";
import type { CheckedFile } from "./checked-file.js";
import { mayBeObject, mayGive } from "./declared-results.js";
import type { Mistake } from "./reports.js";

export function findLostValues(file: CheckedFile, block: Block): Mistake[] {
  const { ts } = file;
  // These are bound, or are no monad's values. Asking for their types would check them again.
  const isLost = (node: TS.Expression): boolean =>
    !isYield(ts, node) &&
    !ts.isObjectLiteralExpression(node) &&
    !ts.isArrayLiteralExpression(ts.skipOuterExpressions(node)) &&
    // The twin has values that the user did not write, such as that of a last bind.
    !!file.rangeOf(node) &&
    mayGive(file, node, (result) => mayBeObject(file, result)) &&
    block.isMonadic(node);

  return block.nodes.flatMap((statement): Mistake[] => {
    if (ts.isExpressionStatement(statement)) {
      // `$(m)` and `$.guard(c)` do nothing without their `yield*`.
      return outcomesOf(ts, statement.expression, true)
        .filter((node) => block.stepOf(node) || isLost(node))
        .map((node) => ({ code: "dropped-value", node }));
    }
    if (!ts.isReturnStatement(statement) || !statement.expression || block.generator.type) {
      return [];
    }
    return outcomesOf(ts, statement.expression, false)
      .filter(isLost)
      .map((node) => ({ code: "returned-monad", node }));
  });
}
