// The IR is JavaScript in which every monadic step is a whole statement. Steps are stored as
// ordinary Babel nodes with a mark, so scopes and control flow need no second set of node types:
//
//   bind    const x = source;   or   source;
//   guard   test;
//   tail    return source;      a bind whose result is the block's
//   pure    return value;       every unmarked return
import type { Directive, Expression, Identifier, Node, Statement } from "@babel/types";
import type { Context } from "./context.js";
import { listsIn } from "./syntax/statements.js";

export interface Block {
  body: Statement[];
  directives: Directive[];
  async: boolean;
}

export interface Bind {
  kind: "bind";
  /** How a run-time error refers to this bind. */
  name: string;
  source: Expression;
  target?: Identifier;
  mutable?: boolean;
}

export interface Tail {
  kind: "tail";
  name: string;
  source: Expression;
}

export type Step =
  Bind | Tail | { kind: "guard"; test: Expression } | { kind: "pure"; value?: Expression };

/** What the passes record on a Babel node for later passes. */
interface Marks {
  step?: Bind | Tail | Extract<Step, { kind: "guard" }>;
  /** The declared names are visible only after this statement, and may repeat earlier ones. */
  rebinds?: boolean;
  /** The node is a call of the runtime's `range`. */
  range?: boolean;
  /** The node is the generated call by which a lazy block gives an item to its reader. */
  givesItem?: boolean;
  /** The node is a `return` in its final form, and so is not the step `pure`. */
  emitted?: boolean;
  /** The node is a whole block, already expanded. */
  expansion?: boolean;
  /** The name in the source, of a renamed variable or of an anonymous function that has moved. */
  writtenName?: string;
  /** The node names another macro, which has yet to be expanded. */
  macro?: boolean;
  /**
   * The node is a generated test, which decides whether to evaluate a default value or the right
   * side of `&&`, `||` or `??`. This is the location of that code, for coverage.
   */
  leadsTo?: Node["loc"];
}

export function marksOf(node: Node): Marks {
  // The cast is safe: the property is ours, and `mark` alone writes it.
  return (node.extra?.monadic as Marks | undefined) ?? UNMARKED;
}

const UNMARKED: Marks = Object.freeze({});

export function mark<N extends Node>(node: N, marks: Marks): N {
  node.extra = { ...node.extra, monadic: { ...marksOf(node), ...marks } };
  return node;
}

/** The statement for a step. It shares the step's nodes, so passes must not replace those. */
export function statementOf({ t, js }: Context, step: Step, origin: Node): Statement {
  let statement: Statement;
  if (step.kind === "pure") statement = t.returnStatement(step.value);
  else if (step.kind === "tail") statement = t.returnStatement(step.source);
  else if (step.kind === "guard") statement = t.expressionStatement(step.test);
  else if (!step.target) statement = t.expressionStatement(step.source);
  else statement = js.declare(step.mutable ? "let" : "const", step.target, step.source);
  statement.loc = origin.loc;
  return step.kind === "pure" ? statement : mark(statement, { step });
}

export function stepOf(statement: Statement): Step | undefined {
  const { step } = marksOf(statement);
  if (step || statement.type !== "ReturnStatement") return step;
  return { kind: "pure", value: statement.argument ?? undefined };
}

/** The first statement at or under `statements` that passes `test`, outside nested functions. */
export function findStatement(
  statements: Statement[],
  test: (statement: Statement) => unknown,
): Statement | undefined {
  for (const statement of statements) {
    if (test(statement)) return statement;
    for (const list of listsIn(statement)) {
      const found = findStatement(list, test);
      if (found) return found;
    }
  }
  return undefined;
}

export function findStep(statements: Statement[], ...kinds: Step["kind"][]): Statement | undefined {
  return findStatement(statements, (statement) => {
    const step = stepOf(statement);
    return step && kinds.includes(step.kind);
  });
}

/**
 * True if `statement` is a bind or contains one. A tail does not count, since nothing follows it.
 */
export function hasBind(statement: Statement): boolean {
  return findStep([statement], "bind") !== undefined;
}
