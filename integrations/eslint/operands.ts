// To a rule, `pure: f(x);` is a statement whose value is unused, and the source of a long bind is
// only iterated over. So it may "fix" `appendChild` to `append`, or `[...set]` to `set`, which
// changes the value that the block uses. This hides each operand's real position from the rules.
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
