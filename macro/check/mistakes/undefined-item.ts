// A sequence gives a value on one path and nothing on another, which is the item `undefined`:
//
//   x: [1, 2];
//   if (x > 1) pure: x;      undefined, 2
import type { Expression, Statement } from "@babel/types";
import type { Context } from "../../context.js";
import { findStatement, stepOf } from "../../ir.js";
import { calleeOf, memberName } from "../../syntax/imports.js";
import { isGenerated, unwrapped } from "../../syntax/nodes.js";
import { completes, listOf, listsIn, listsThatLeave } from "../../syntax/statements.js";
import type { Scopes } from "../../syntax/variables.js";
import { isFailure, type ReadBlock, unusedNameOf } from "./read-block.js";

export function warnOfUndefinedItems(cx: Context, { block, scopes, monad }: ReadBlock): void {
  if (monad.family !== "sequence" || !findStatement(block.body, givesValue)) return;

  const warnOfBareReturns = (list: Statement[]): void =>
    list.forEach((statement, index) => {
      const isBare = statement.type === "ReturnStatement" && !statement.argument;
      if (isBare && reachesEnd(scopes, list.slice(0, index))) cx.warn("undefined-item", statement);
      listsIn(statement).forEach(warnOfBareReturns);
    });
  warnOfBareReturns(block.body);

  const fork = reachesEnd(scopes, block.body) && lastForkIn(block.body);
  if (fork) cx.warn("undefined-item", fork);
}

function givesValue(statement: Statement): boolean {
  const step = stepOf(statement);
  if (step?.kind === "tail") return !isFailure(step.source);
  const value = step?.kind === "pure" && step.value && unwrapped(step.value);
  if (!value) return false;
  if (value.type === "CallExpression") return !isFailure(value);
  if (value.type === "Identifier") return value.name !== "undefined";
  return value.type !== "UnaryExpression" || value.operator !== "void";
}

/** The last `if`, or `try` with a `catch`, that gives a value on one path and goes on by another. */
function lastForkIn(list: Statement[]): Statement | undefined {
  let fork;
  findStatement(list, (statement) => {
    const isFork = statement.type === "IfStatement" || "handler" in statement;
    if (!isFork || !findStatement([statement], givesValue)) return;
    if (listsIn(statement).slice(0, 2).some(completes)) fork = statement;
  });
  return fork;
}

/** Whether some path plainly reaches the end of `list`. When in doubt, it is false. */
function reachesEnd(scopes: Scopes, list: Statement[]): boolean {
  if (!completes(list)) return false;
  const last = list.filter((node) => node.type !== "EmptyStatement" && !isCounter(node)).at(-1);
  if (!last) return true;

  const step = stepOf(last);
  if (step?.kind === "guard") return !isFalse(step.test);
  // A bind whose value is not used may be there to give no item, as `_: [];` is.
  if (step?.kind === "bind") return !!step.target && !unusedNameOf(scopes, last);

  const inAny = (lists: Statement[][]) => lists.some((inner) => reachesEnd(scopes, inner));
  switch (last.type) {
    case "BlockStatement":
    case "IfStatement":
      return inAny(listsIn(last));
    case "TryStatement": {
      const parts = last.handler ? [last.block, last.handler.body] : [last.block];
      return completes(listOf(last.finalizer)) && inAny(parts.map(listOf));
    }
    // With no `default`, its cases may still cover every value.
    case "SwitchStatement":
      return inAny(listsThatLeave(last));
    case "ExpressionStatement":
      return !mayNeverReturn(last.expression);
    case "ForOfStatement":
    case "ForInStatement":
    case "VariableDeclaration":
      return true;
    default:
      return false;
  }
}

function isCounter(statement: Statement): boolean {
  return (
    statement.type === "ExpressionStatement" &&
    isGenerated(statement) &&
    isGenerated(statement.expression)
  );
}

function isFalse(test: Expression): boolean {
  const node = unwrapped(test);
  return node.type === "BooleanLiteral" && !node.value;
}

/** True of `assertNever(x)`, and of any call that cannot be told from it. */
function mayNeverReturn(expression: Expression): boolean {
  const node = unwrapped(expression);
  if (node.type !== "CallExpression") return false;
  const method = memberName(calleeOf(node));
  return !method || /exit|fail|throw|never|unreachable/i.test(method);
}
