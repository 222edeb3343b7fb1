// A rule reads `pure: f(x);` as a statement whose value is unused, and a long bind's source as only
// iterated. It may then fix `appendChild` to `append`, or `[...set]` to `set`, and change the value.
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
