// To JavaScript, the value of `pure: f(x);` is dropped and the source of a long bind is only
// iterated. Rules that see so rewrite them: `[...set]` to `set`, or `appendChild` to `append`.
import { operandOf, rangeOf, type Step } from "./steps.js";

/** Gives each operand a parent of a type that no rule knows, so that none assumes how it is used. */
export function markOperandsUsed(steps: Step[]): void {
  for (const step of steps) {
    const parent = step.loop ?? step.statement.body;
    const operand = operandOf(step);
    const place = { range: rangeOf(operand), loc: operand.loc };
    Object.assign(operand, {
      parent: { type: "MonadicOperand", expression: operand, parent, ...place },
    });
  }
}
