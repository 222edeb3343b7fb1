// A last bind is the block's result, but not inside `try` or `switch`:
//
//   try { id: save(row); } finally { close(); }      gives undefined
import type { Statement } from "@babel/types";
import type { Context } from "../../context.js";
import { argumentsOf } from "../../read/calls.js";
import { completes, listOf, listsIn, listsThatLeave } from "../../syntax/statements.js";
import { bindsFailure, type ReadBlock, unusedNameOf } from "./read-block.js";

export function warnOfLostResults(cx: Context, { call, block, scopes }: ReadBlock): void {
  // In the typed spelling no bind is the result without a `return`, so nobody expects it to be.
  if (argumentsOf(call.path.node).block.generator) return;
  // The reader has made a tail of every last bind that is the result, so any that is left is lost.
  for (const statement of endsOf(block.body)) {
    const variable = unusedNameOf(scopes, statement);
    if (variable && !bindsFailure(statement)) cx.warn("lost-result", statement, variable.name);
  }
}

/** The statements that run last, on the paths that reach the end of `list`. */
function endsOf(list: Statement[]): Statement[] {
  const last = list.filter(({ type }) => type !== "EmptyStatement").at(-1);
  if (!last) return [];
  switch (last.type) {
    case "BlockStatement":
    case "IfStatement":
      return listsIn(last).flatMap(endsOf);
    case "TryStatement":
      if (!completes(listOf(last.finalizer))) return [];
      return [last.block, last.handler?.body].map(listOf).flatMap(endsOf);
    case "SwitchStatement":
      return listsThatLeave(last).flatMap(endsOf);
    default:
      return [last];
  }
}
