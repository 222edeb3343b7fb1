// Pieces of output that several emitters need.
import type { ArrowFunctionExpression, Expression, Statement } from "@babel/types";
import type { Context } from "../context.js";
import type { Block } from "../ir.js";
import type { Monad } from "../read/monad.js";

/** The function that stands for the whole block. */
export function blockArrow(
  { t, js }: Context,
  block: Block,
  parameters: string[],
  body: Statement[],
): ArrowFunctionExpression {
  const arrow = js.arrow(parameters, body, block.async);
  if (block.directives.length > 0) {
    Object.assign(arrow, { body: t.blockStatement(body, block.directives), expression: false });
  }
  return arrow;
}

/** `if (!test) return M.empty();`. If `M` may lack `empty`, that is checked at run time. */
export function dictionaryGuard(
  { js, helper }: Context,
  monad: Monad,
  M: string,
  test: Expression,
): Statement {
  const checked = monad.hasEmpty ? test : js.at(test, js.call(helper("guarded"), M, test));
  return js.if(js.not(checked), [js.return(js.method(M, "empty"))]);
}
