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
  if (block.directives.length > 0)
    Object.assign(arrow, { body: t.blockStatement(body, block.directives), expression: false });
  return arrow;
}

/** `test`, with a run-time check for `empty` where the build could not make one. */
export function guardTest(
  { js, helper }: Context,
  monad: Monad,
  dictionary: string,
  test: Expression,
): Expression {
  return monad.hasEmpty ? test : js.at(test, js.call(helper("guarded"), dictionary, test));
}
