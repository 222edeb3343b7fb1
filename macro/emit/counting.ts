// A call of `range`, as a counter that goes up by one.
import type { CallExpression, Expression } from "@babel/types";
import type { Context } from "../context.js";

export interface Count {
  /** Variables to declare first, in order. */
  before: [name: string, value: Expression][];
  first: Expression;
  /** The counter stays below this. */
  limit: Expression;
  /** Missing where the counter is the item itself. Elsewhere, adding up the step could drift. */
  itemAt?(counter: Expression): Expression;
}

export function countOf(
  { t, js, helper }: Context,
  range: CallExpression,
  fresh: (role: string) => string,
): Count {
  const checked = (
    name: "rangeEnd" | "rangeStep" | "rangeSize",
    ...args: (Expression | string)[]
  ) => js.at(range, js.call(helper(name), ...args));
  // `isRange` takes only calls with one to three plain arguments.
  const args = range.arguments as [Expression, Expression?, Expression?];
  const [start, end, step] = args[1] ? [args[0], args[1], args[2]] : [t.numericLiteral(0), args[0]];
  if (!step && start.type === "NumericLiteral" && start.value === (start.value | 0)) {
    return { before: [], first: start, limit: checked("rangeEnd", end) };
  }
  const [from, to, by] = [fresh("Start"), fresh("End"), fresh("Step")];
  return {
    before: [
      [from, start],
      [to, end],
      [by, step ? checked("rangeStep", step) : t.numericLiteral(1)],
    ],
    first: t.numericLiteral(0),
    limit: checked("rangeSize", from, to, by),
    itemAt: (counter) => js.binary(from, "+", js.binary(counter, "*", by)),
  };
}
