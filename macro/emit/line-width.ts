// Babel prints an expression on one line, however long. So the emitters estimate widths, and move a
// wide expression into a constant of its own.
import type { Expression, Statement } from "@babel/types";
import type { Context } from "../context.js";
import { isAnonymous } from "../syntax/function-names.js";
import { unwrapped } from "../syntax/nodes.js";

/** How many columns `node` took in the source, as an estimate of its width in the output. */
export function widthOf(node: Expression): number {
  if (node.type === "Identifier") return node.name.length;
  const { loc } = node;
  return loc && loc.start.line === loc.end.line ? loc.end.column - loc.start.column : Infinity;
}

/** `value` itself, or a constant that holds it if it is wider than `room`. */
export function shortened(
  { t, js, fresh }: Context,
  value: Expression,
  room: number,
  hint: string,
): { before: Statement[]; value: Expression } {
  // A function would take the constant's name, and `void 0` has no width of its own.
  const staysInPlace =
    t.isIdentifier(value) ||
    isAnonymous(unwrapped(value)) ||
    t.isUnaryExpression(value, { operator: "void" });
  if (staysInPlace || widthOf(value) <= room) return { before: [], value };
  const name = fresh(hint);
  return { before: [js.declare("const", name, value)], value: t.identifier(name) };
}
