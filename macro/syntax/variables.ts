// What scope analysis (`scopes.ts`) gives, and the common questions about it.
import type { Identifier, JSXIdentifier, Node } from "@babel/types";
import type { Context } from "../context.js";
import { forEachChild } from "./nodes.js";

export type Name = Identifier | JSXIdentifier;

/** One mention of a variable of the block. */
export interface Use {
  node: Name;
  role: "declare" | "read" | "write";
  inClosure: boolean;
  variable: Variable;
}

export interface Variable {
  name: string;
  declaration: Node;
  /** Declared in a nested function. Such a variable matters only because it hides outer ones. */
  inner: boolean;
  /** The variable of this name in the braces further out, if the block has one. */
  hides?: Variable;
  uses: Use[];
}

export interface Scopes {
  /** The variables that the block's own code declares. */
  locals: Variable[];
  useOf: Map<Node, Use>;
  /** The first mention of each name from outside the block. */
  free: Map<string, Name>;
  freeWrites: Set<string>;
}

export function isVar({ declaration }: Variable): boolean {
  return declaration.type === "VariableDeclaration" && declaration.kind === "var";
}

/** Whether `statement` declares a function that a later one of the same name replaces. */
export function isReplaced({ useOf }: Scopes, statement: Node): boolean {
  const use = statement.type === "FunctionDeclaration" && statement.id && useOf.get(statement.id);
  return !!use && use.variable.declaration !== statement;
}

/** Every use of a block's own variable at or under `node`, leaving out the nodes in `skipped`. */
export function usesIn(
  cx: Context,
  scopes: Scopes,
  node: Node,
  skipped?: ReadonlySet<Node>,
): Use[] {
  const uses: Use[] = [];
  const visit = (current: Node): void => {
    if (skipped?.has(current)) return;
    const use = scopes.useOf.get(current);
    if (use) uses.push(use);
    forEachChild(cx, current, visit);
  };
  visit(node);
  return uses;
}
