import type { Node, Statement } from "@babel/types";
import { findCaptures } from "../check/captures.js";
import type { Context } from "../context.js";
import type { Bind, Block } from "../ir.js";
import type { Monad } from "../read/monad.js";
import { type Scopes, usesIn, type Variable } from "../syntax/variables.js";
import { checkLoans } from "./loans.js";

/** Gives each branch its own copy of the variables that it changes. */
export class Locals {
  /** A variable that closures hold on to, so that no bind of the block may give a second value. */
  readonly shared: string | undefined;
  private readonly copied = new Set<Variable>();
  /** Statements that run after a bind or a jump, and have been given their copies. */
  private readonly settled = new Set<Node>();

  constructor(
    private readonly cx: Context,
    block: Block,
    private readonly scopes: Scopes,
    monad: Monad,
  ) {
    // A constant stays one, so that assigning to it still throws.
    const changing = scopes.locals.filter(
      ({ declaration, uses }) =>
        !cx.t.isVariableDeclaration(declaration, { kind: "const" }) &&
        uses.some(({ role }) => role === "write"),
    );
    if (monad.branches === false || changing.length === 0) return;
    const { conflict, loans } = findCaptures(cx, block, scopes, changing);
    this.shared = conflict && (cx.quote(conflict.node) || conflict.node.name);
    if (conflict && monad.branches) cx.fail("closure-shares-variable", conflict.node, this.shared);
    if (!conflict) this.copied = new Set(changing);
    checkLoans(cx, block, loans);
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

  /** Marks `statements` as having their own copies, so that the code around them needs none. */
  settle(statements: Statement[]): Statement[] {
    if (this.copied.size > 0) for (const statement of statements) this.settled.add(statement);
    return statements;
  }

  /** Saves what `rest` changes before the bind, and starts each run of `rest` from that. */
  fork(bind: Bind, rest: Statement[]): { before: Statement[]; bind: Bind; rest: Statement[] } {
    const { t, js } = this.cx;
    const names = this.changedBy(bind.target ? [bind.target, ...rest] : rest);
    const before: Statement[] = [];
    // What the source assigns is part of what is saved.
    if (names.length > 0 && this.changedBy([bind.source]).length > 0) {
      const source = this.cx.fresh("source");
      before.push(js.declare("const", source, bind.source));
      bind = { ...bind, source: js.at(bind.source, t.identifier(source)) };
    }
    const copies = names.map((name) => {
      const saved = this.cx.fresh(name);
      before.push(js.declare("const", saved, name));
      return js.declare("let", name, saved);
    });
    return { before, bind, rest: this.settle([...copies, ...rest]) };
  }
}
