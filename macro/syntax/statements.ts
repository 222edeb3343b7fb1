// Questions about statements that many passes ask, and a way to rewrite the lists inside one.
import type {
  BreakStatement,
  ContinueStatement,
  Loop,
  Node,
  Statement,
  SwitchStatement,
  VariableDeclaration,
} from "@babel/types";
import type { Context } from "../context.js";
import { shapeOf } from "../labels/estree.js";
import { findJumps } from "../labels/shape.js";

export function isLoop(node: Node): node is Loop {
  switch (node.type) {
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return true;
    default:
      return false;
  }
}

/** The statements of a body, whether or not it has braces. */
export function listOf(body: Statement | null | undefined): Statement[] {
  if (!body) return [];
  return body.type === "BlockStatement" ? body.body : [body];
}

/** The statement lists directly inside `statement`, in source order. */
export function listsIn(statement: Statement): Statement[][] {
  switch (statement.type) {
    case "BlockStatement":
      return [statement.body];
    case "IfStatement":
      return [listOf(statement.consequent), listOf(statement.alternate)];
    case "SwitchStatement":
      return statement.cases.map((clause) => clause.consequent);
    case "TryStatement":
      return [statement.block, statement.handler?.body, statement.finalizer].map(listOf);
    case "LabeledStatement":
    case "WithStatement":
      return [[statement.body]];
    default:
      return isLoop(statement) ? [listOf(statement.body)] : [];
  }
}

/** The `case`s that control leaves a `switch` from by a `break`, without it, and the last `case`. */
export function listsThatLeave(statement: SwitchStatement): Statement[][] {
  return listsIn(statement).flatMap((consequent, index, all) => {
    const list = consequent.flatMap(listOf);
    const last = list.at(-1);
    if (last?.type === "BreakStatement" && !last.label) return [list.slice(0, -1)];
    return index === all.length - 1 ? [list] : [];
  });
}

/** Replaces, in place, each list that `listsIn` gives. */
export function rewriteLists<S extends Statement>(
  { t }: Context,
  statement: S,
  rewrite: (list: Statement[]) => Statement[],
): S {
  const single = (list: Statement[]): Statement => {
    const [only] = list;
    return only && list.length === 1 && !t.isDeclaration(only) ? only : t.blockStatement(list);
  };
  const body = (old: Statement): Statement => {
    if (old.type !== "BlockStatement") return single(rewrite([old]));
    old.body = rewrite(old.body);
    return old;
  };
  const node: Statement = statement;
  if (node.type === "BlockStatement") body(node);
  else if (node.type === "IfStatement") {
    node.consequent = body(node.consequent);
    node.alternate &&= body(node.alternate);
  } else if (node.type === "SwitchStatement") {
    for (const clause of node.cases) clause.consequent = rewrite(clause.consequent);
  } else if (node.type === "TryStatement") {
    for (const part of [node.block, node.handler?.body, node.finalizer]) if (part) body(part);
  } else if (node.type === "LabeledStatement" || node.type === "WithStatement") {
    node.body = single(rewrite([node.body]));
  } else if (isLoop(node)) node.body = body(node.body);
  return statement;
}

export function isUsing(node: Node | null | undefined): node is VariableDeclaration {
  return node?.type === "VariableDeclaration" && node.kind.endsWith("using");
}

/** The declaration that `statement` is, or has in its loop head. */
export function declarationIn(statement: Statement): VariableDeclaration | undefined {
  const candidate =
    statement.type === "ForStatement"
      ? statement.init
      : "left" in statement
        ? statement.left
        : statement;
  return candidate?.type === "VariableDeclaration" ? candidate : undefined;
}

/** True if control may reach the end of `statements`. When in doubt, it is true. */
export function completes(statements: Statement[]): boolean {
  return statements.every((statement) => {
    switch (statement.type) {
      case "ReturnStatement":
      case "ThrowStatement":
      case "BreakStatement":
      case "ContinueStatement":
        return false;
      case "BlockStatement":
      case "IfStatement":
        return listsIn(statement).some(completes);
      default:
        return true;
    }
  });
}

export type Jump = BreakStatement | ContinueStatement;

export function isJump(node: Node): node is Jump {
  return node.type === "BreakStatement" || node.type === "ContinueStatement";
}

/** The statement under any labels. */
export function unlabelled(statement: Statement): Statement {
  return statement.type === "LabeledStatement" ? unlabelled(statement.body) : statement;
}

function hasJump(statement: Statement): boolean {
  return isJump(statement) || listsIn(statement).some((list) => list.some(hasJump));
}

/** Maps each `break` and `continue` to the label that it names, or else to its loop or switch. */
export function jumpTargets(body: Statement[]): Map<Jump, Statement> {
  if (!body.some(hasJump)) return new Map();
  // The cast is safe: `findJumps` maps only jumps, and their targets are statements.
  return findJumps<Node>(body, shapeOf) as Map<Jump, Statement>;
}
