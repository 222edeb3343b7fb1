// Which names a piece of syntax declares. JavaScript declares a scope's names before it runs any of
// the scope's code, so `scopes.ts` calls these as it enters each scope.
import type { Node, Statement, VariableDeclaration } from "@babel/types";
import type { Context } from "../context.js";
import { findStatement, marksOf } from "../ir.js";
import type { ScopeChain } from "./scope-chain.js";
import { declarationIn } from "./statements.js";

export interface ScopeWalk {
  cx: Context;
  chain: ScopeChain;
}

/** Declares each name in `target`, which is a name or a pattern. */
export function declareTarget({ cx, chain }: ScopeWalk, target: Node, declaration: Node): void {
  const names =
    target.type === "Identifier" ? [target.name] : Object.keys(cx.t.getBindingIdentifiers(target));
  for (const name of names) chain.declare(name, declaration);
}

/**
 * Declares what belongs to the braces around `statements`. A label's bind is declared when reached.
 */
export function declareLexical(walk: ScopeWalk, statements: Node[]): void {
  for (const statement of statements) {
    if (statement.type === "VariableDeclaration") {
      if (statement.kind !== "var" && !marksOf(statement).rebinds) declareAll(walk, statement);
    } else if (/^(Function|Class|TSEnum)Declaration$/.test(statement.type)) {
      if ("id" in statement && statement.id) declareTarget(walk, statement.id, statement);
    }
  }
}

/** Declares each `var` of a function's body, however deep in braces it stands. */
export function declareVars(walk: ScopeWalk, body: Statement[]): void {
  findStatement(body, (statement) => {
    const declaration = declarationIn(statement);
    if (declaration?.kind === "var") declareAll(walk, declaration);
  });
}

function declareAll(walk: ScopeWalk, declaration: VariableDeclaration): void {
  for (const { id } of declaration.declarations) declareTarget(walk, id, declaration);
}
