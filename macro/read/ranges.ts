// Finds the binds over `range(…)`, which the emitters turn into counting loops with no iterator.
import type { CallExpression, Node } from "@babel/types";
import type { Context } from "../context.js";
import { type Block, findStatement, mark, marksOf, stepOf } from "../ir.js";
import { unwrapped } from "../syntax/nodes.js";
import { type Scopes, usesIn } from "../syntax/variables.js";
import type { RuntimeNames } from "./runtime-names.js";

/** Marks each source that calls the runtime's `range` with one to three plain arguments. */
export function markRanges(cx: Context, block: Block, scopes: Scopes, runtime: RuntimeNames): void {
  findStatement(block.body, (statement) => {
    const step = stepOf(statement);
    const source = step && "source" in step ? unwrapped(step.source) : undefined;
    if (source?.type !== "CallExpression") return;
    const { callee, arguments: args } = source;
    const isPlain =
      args.length >= 1 && args.length <= 3 && args.every((argument) => cx.t.isExpression(argument));
    if (isPlain && usesIn(cx, scopes, callee).length === 0 && runtime.isExport(callee, "range")) {
      mark(source, { range: true });
    }
  });
}

export function isRange(source: Node): source is CallExpression {
  return marksOf(source).range === true;
}
