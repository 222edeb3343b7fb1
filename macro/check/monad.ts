import type { Statement } from "@babel/types";
import type { Context } from "../context.js";
import { type Block, findStep } from "../ir.js";
import type { BlockFunction } from "../read/calls.js";
import type { Monad } from "../read/monad.js";
import { declarationIn, listsIn } from "../syntax/statements.js";

/** Rejects what the block's monad is known not to do. For any other, the runtime checks. */
export function checkMonad(cx: Context, block: Block, monad: Monad, fn: BlockFunction): void {
  const guard = monad.hasEmpty === false && findStep(block.body, "guard");
  if (guard) cx.fail("guard-needs-empty", guard, monad.name);
  if (block.async && monad.family === "other") cx.fail("async-unsupported", fn, monad.name);
  const cleanup = monad.family && monad.family !== "short-circuit" && findCleanupAroundBind(block);
  if (cleanup) cx.fail("try-around-bind", cleanup, monad.name);
}

/** A `try`, or a `using` declaration, with a bind in its reach. */
export function findCleanupAroundBind({ body }: Block): Statement | undefined {
  const binds = (statements: Statement[]) => findStep(statements, "bind", "tail");
  const inList = (list: Statement[]): Statement | undefined => {
    for (const [index, statement] of list.entries()) {
      const isUsing = declarationIn(statement)?.kind.endsWith("using");
      const reach =
        isUsing && statement.type === "VariableDeclaration" ? list.slice(index) : [statement];
      if ((isUsing || statement.type === "TryStatement") && binds(reach)) return statement;
      for (const inner of listsIn(statement)) {
        const found = inList(inner);
        if (found) return found;
      }
    }
    return undefined;
  };
  return inList(body);
}
