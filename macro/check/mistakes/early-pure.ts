// `pure:` is taken for a `yield`, but it is a `return`:
//
//   for (const cell of row) pure: cell;      the first cell only
//   pure: x; pure: x * 10;                   x only
import type { Statement } from "@babel/types";
import type { Context } from "../../context.js";
import { findStatement } from "../../ir.js";
import { argumentsOf, type MacroCall } from "../../read/calls.js";
import { labelsOf } from "../../read/labelled.js";
import { isLoop, listOf, listsIn } from "../../syntax/statements.js";

export function warnOfEarlyPures(cx: Context, call: MacroCall): void {
  const { generator, body } = argumentsOf(call.path.node).block;
  if (generator || body.type !== "BlockStatement") return;

  const isLongBind = (loop: Statement): boolean =>
    [...labelsOf(body).labels.values()].some(
      (label) => label.kind === "bind" && label.loop?.node === loop,
    );
  const runsOnce = (loop: Statement): boolean =>
    isLoop(loop) &&
    !findStatement(listOf(loop.body), ({ type }) => type === "ContinueStatement") &&
    !isLongBind(loop);

  findStatement([body], (parent) => {
    for (const list of listsIn(parent)) {
      const [pure, next] = list.filter(isPure);
      if (!pure) continue;
      if (next) cx.warn("early-pure", pure, "the next `pure:` never runs");
      else if (runsOnce(parent)) cx.warn("early-pure", pure, "this loop ends in its first round");
    }
  });
}

function isPure(statement: Statement): boolean {
  return statement.type === "LabeledStatement" && statement.label.name === "pure";
}
