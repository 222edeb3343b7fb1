import type { BreakStatement, Statement } from "@babel/types";
import { findStatement } from "../../ir.js";
import type { Locals } from "../../lower/locals.js";
import { emitLoops } from "../loops.js";
import type { Put } from "../sources.js";
import { awaitFreeLoop } from "./await-free-loop.js";
import { Fusion } from "./fusion.js";

/** Fusion for a block that is nested loops. They stand under one label, and a `break` ends them. */
export class LoopFusion extends Fusion {
  private readonly done = this.cx.fresh("done");
  private stopsEarly = false;

  stop(): Statement {
    return this.breakOut();
  }

  breakOut(): BreakStatement {
    this.stopsEarly = true;
    return this.finish();
  }

  /**
   * The block's loops, with the code from `put` for each item. `putMayJump` says that this code is
   * the body of the user's `for…of`, and so may leave the loops with `break` or `return`.
   */
  emit(locals: Locals, put: Put, putMayJump = false): Statement[] {
    const { cx, block, sources, done } = this;
    const { t } = cx;
    // The await-free loop has two copies of `put`'s code, and a `for…of` body may be too large to
    // copy.
    const avoidsAwait = block.async && !this.callbacksMayGivePromises && !putMayJump;
    const loops = emitLoops(cx, block, locals, sources, {
      innermost: avoidsAwait ? awaitFreeLoop(cx, block, sources.conditionalAwait, put) : undefined,
      put: (item) => put(sources.awaitIfPromise(item)),
      finish: () => this.finish(),
    });
    const body = [...this.preconditions, ...sources.enclose(loops, putMayJump || this.stopsEarly)];
    const breaks = findStatement(
      body,
      (inner) => t.isBreakStatement(inner) && inner.label?.name === done,
    );
    return [
      ...this.variables,
      ...(breaks || putMayJump
        ? [t.labeledStatement(t.identifier(done), t.blockStatement(body))]
        : body),
    ];
  }

  private finish(): BreakStatement {
    const { t } = this.cx;
    return t.breakStatement(t.identifier(this.done));
  }
}
