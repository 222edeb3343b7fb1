import type { Statement } from "@babel/types";
import type { Context } from "../context.js";
import { type Block, findStep } from "../ir.js";
import type { BlockFunction } from "../read/calls.js";
import { type Monad, refusesAsync } from "../read/monad.js";
import { declarationIn, isUsing, listsIn } from "../syntax/statements.js";

/** Rejects what the block's monad is known not to do. For any other, the runtime checks. */
export function checkMonad(cx: Context, block: Block, monad: Monad, fn: BlockFunction): void {
  const guard = monad.hasEmpty === false && findStep(block.body, "guard");
  if (guard) cx.fail("guard-needs-empty", guard, monad.name);
  if (block.async && refusesAsync(monad)) cx.fail("async-unsupported", fn, monad.name);
  const cleanup = monad.branches && findCleanupAroundBind(block);
  if (cleanup) {
    cx.fail(
      "try-around-bind",
      cleanup,
      block.async && monad.name === "Seq" ? "AsyncSeq" : monad.name,
    );
  }
}

export function findCleanupAroundBind({ body }: Block): Statement | undefined {
  return cleanupsIn(body)[0];
}

/** The optional members that a dictionary must have for the block's `try`s and `using`s. */
export function membersForTry({ body }: Block): string[] {
  const members = cleanupsIn(body).flatMap((statement) =>
    statement.type === "TryStatement"
      ? [...(statement.handler ? ["tryWith"] : []), ...(statement.finalizer ? ["tryFinally"] : [])]
      : ["tryFinally"],
  );
  return [...new Set(members)];
}

/** Each `try`, and each `using` declaration, with a bind in its reach. */
function cleanupsIn(list: Statement[]): Statement[] {
  return list.flatMap((statement, index) => {
    const cleansUp = isUsing(declarationIn(statement)) || statement.type === "TryStatement";
    const reach = isUsing(statement) ? list.slice(index) : [statement];
    const holdsBind = cleansUp && findStep(reach, "bind", "tail");
    return [...(holdsBind ? [statement] : []), ...listsIn(statement).flatMap(cleanupsIn)];
  });
}
