// To JavaScript, the value of `pure: f(x);` is dropped and the source of a long bind is only
// iterated. Rules that see so rewrite them: `[...set]` to `set`, or `appendChild` to `append`.
import { rangeOf, type Step } from "./steps.js";

/** Gives each operand a parent of a type that no rule knows, so that none assumes how it is used. */
export function markOperandsUsed(steps: Step[]): void {
  for (const { statement, loop } of steps) {
    const parent = loop ?? statement.body;
    const operand = parent.type === "ExpressionStatement" ? parent.expression : loop?.right;
    if (!operand) continue;
    const place = { range: rangeOf(operand), loc: operand.loc };
    Object.assign(operand, {
      parent: { type: "MonadicOperand", expression: operand, parent, ...place },
    });
  }
}
