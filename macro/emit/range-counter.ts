// Turns a bind over `range(…)` into the parts of a counting loop, so that no sequence is created.
//
//   range(1, n)          the counter is the item, from 1 up to _rangeEnd(n)
//   range(a, b, step)    the counter goes from 0 up to _rangeSize(a, b, step),
//                        and the item is a + counter * step
import type { CallExpression, Expression } from "@babel/types";
import type { Context } from "../context.js";

interface RangeCounter {
  /** Variables to declare first, in order. */
  before: [name: string, value: Expression][];
  first: Expression;
  /** The counter stays below this. */
  limit: Expression;
  /**
   * Computes the item from the counter. It multiplies, because adding a fractional step again and
   * again would build up rounding errors. Missing if the counter is itself the item.
   */
  itemAt?(counter: Expression): Expression;
}

export function counterFor(
  { t, js, helper }: Context,
  range: CallExpression,
  fresh: (role: string) => string,
): RangeCounter {
  const callHelper = (
    name: "rangeEnd" | "rangeStep" | "rangeSize",
    ...args: (Expression | string)[]
  ) => js.at(range, js.call(helper(name), ...args));
  // `isRange` takes only calls with one to three plain arguments.
  const args = range.arguments as [Expression, Expression?, Expression?];
  const [start, end, step] = args[1] ? [args[0], args[1], args[2]] : [t.numericLiteral(0), args[0]];
  if (!step && start.type === "NumericLiteral" && start.value === (start.value | 0)) {
    return { before: [], first: start, limit: callHelper("rangeEnd", end) };
  }
  const [from, to, by] = [fresh("Start"), fresh("End"), fresh("Step")];
  return {
    before: [
      [from, start],
      [to, end],
      [by, step ? callHelper("rangeStep", step) : t.numericLiteral(1)],
    ],
    first: t.numericLiteral(0),
    limit: callHelper("rangeSize", from, to, by),
    itemAt: (counter) => js.binary(from, "+", js.binary(counter, "*", by)),
  };
}
