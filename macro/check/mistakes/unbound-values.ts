// A value of the block's own monad is not bound:
//
//   return Result.err(e);      succeeds, with the failure inside
//   App.err(e);                does nothing
import type { Context } from "../../context.js";
import { findStatement, stepOf } from "../../ir.js";
import { argumentsOf } from "../../read/calls.js";
import { outcomesOf } from "../../syntax/nodes.js";
import { ownValueTest } from "./own-values.js";
import type { ReadBlock } from "./read-block.js";

export function warnOfUnboundValues(cx: Context, { block, scopes, call, monad }: ReadBlock): void {
  const { dictionary } = argumentsOf(call.path.node);
  const isOwnValue = ownValueTest(cx, block, scopes, dictionary, call.nested);
  findStatement(block.body, (statement) => {
    const step = stepOf(statement);
    // Where the dictionary is identified, `checkDroppedValues` has refused these.
    if (!monad.family && !step && statement.type === "ExpressionStatement") {
      const dropped = outcomesOf(statement.expression).find(isOwnValue);
      if (dropped) cx.warn("dropped-own-value", dropped, cx.quote(dropped));
    }
    const value = step?.kind === "pure" && step.value;
    const own = value && outcomesOf(value).find(isOwnValue);
    if (own) cx.warn("returned-monad", own, cx.quote(own));
  });
}
