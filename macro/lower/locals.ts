// After a bind that gives several values, each value must go on from the variables as they were at
// the bind. So the rest of the block gets its own copy of each variable that it assigns:
//
//   let sum = 0;          let sum = 0;
//   x: xs;                const _sum = sum;
//   sum += x;             bind x ← xs { let sum = _sum; sum += x; }
import type { Node, Statement } from "@babel/types";
import { findClosures } from "../check/closures.js";
import type { Context } from "../context.js";
import type { Bind, Block } from "../ir.js";
import type { Monad } from "../read/monad.js";
import { type Scopes, usesIn, type Variable } from "../syntax/variables.js";
import { addCallbackChecks } from "./callback-checks.js";

export class Locals {
  /**
   * If a closure must share a variable, this is its name, for the run-time error. Nothing is then
   * copied, so no bind may give a second value.
   */
  readonly shared: string | undefined;
  private readonly copied = new Set<Variable>();
  /** Statements that run after a bind or a jump, and have been given their copies. */
  private readonly settled = new Set<Node>();
  /** The name of the block's callback checks, if it has any. */
  private readonly checks: string | undefined;

  constructor(
    private readonly cx: Context,
    block: Block,
    private readonly scopes: Scopes,
    monad: Monad,
  ) {
    // A constant is never copied, so that assigning to it still throws.
    const changing = scopes.locals.filter(
      ({ declaration, uses }) =>
        !cx.t.isVariableDeclaration(declaration, { kind: "const" }) &&
        uses.some(({ role }) => role === "write"),
    );
    if (monad.branches === false || changing.length === 0) return;
    const { conflict, callbacks } = findClosures({ ...cx, scopes, monad }, block, changing);
    this.shared = conflict && (cx.quote(conflict.node) || conflict.node.name);
    if (conflict && monad.branches) cx.fail("closure-shares-variable", conflict.node, this.shared);
    if (!conflict) this.copied = new Set(changing);
    if (callbacks.length > 0) this.checks = addCallbackChecks(cx, block, callbacks);
  }

  /** The copied variables that `nodes` assign to but do not declare. */
  changedBy(nodes: Node[]): string[] {
    if (this.copied.size === 0) return [];
    const uses = nodes.flatMap((node) => usesIn(this.cx, this.scopes, node, this.settled));
    const changed = new Set(
      uses
        .filter(({ role, variable }) => role === "write" && this.copied.has(variable))
        .map(({ variable }) => variable),
    );
    for (const { role, variable } of uses) if (role === "declare") changed.delete(variable);
    return [...changed].map(({ name }) => name);
  }

  /**
   * Records that `statements` start with their own copies, so that the code around them needs
   * none. Earlier callbacks hold the old copies, so a first statement is added that expires them.
   */
  startsWithOwnCopies(statements: Statement[]): Statement[] {
    const { js } = this.cx;
    if (this.checks) statements.unshift(js.run(js.method(this.checks, "copied")));
    if (this.copied.size > 0) for (const statement of statements) this.settled.add(statement);
    return statements;
  }

  /** Saves what `rest` changes before the bind, and starts each run of `rest` from that. */
  copyForBind(bind: Bind, rest: Statement[]): { before: Statement[]; rest: Statement[] } {
    const { js } = this.cx;
    const names = this.changedBy(bind.target ? [bind.target, ...rest] : rest);
    // The source, or a callback that it runs, may still assign. A function reads the value after
    // that.
    const readsLate = !!this.checks || this.changedBy([bind.source]).length > 0;
    const before: Statement[] = [];
    const copies = names.map((name) => {
      const saved = this.cx.fresh(name);
      before.push(js.declare("const", saved, readsLate ? js.arrow([], [js.return(name)]) : name));
      return js.declare("let", name, readsLate ? js.call(saved) : saved);
    });
    return { before, rest: this.startsWithOwnCopies([...copies, ...rest]) };
  }
}
