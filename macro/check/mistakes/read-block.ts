// What each search for a mistake is given, and the questions that several of them ask.
import type { Expression, Statement } from "@babel/types";
import { type Block, stepOf } from "../../ir.js";
import type { MacroCall } from "../../read/calls.js";
import type { Monad } from "../../read/monad.js";
import { calleeOf, memberName } from "../../syntax/imports.js";
import { unwrapped } from "../../syntax/nodes.js";
import type { Scopes, Variable } from "../../syntax/variables.js";

/** A block that has been read into the IR. Its variables still have the names that the user wrote. */
export interface ReadBlock {
  call: MacroCall;
  block: Block;
  scopes: Scopes;
  monad: Monad;
}

/** The variable that `statement` declares, if it is a bind that the user named and nothing uses. */
export function unusedNameOf({ useOf }: Scopes, statement: Statement): Variable | undefined {
  const step = stepOf(statement);
  const variable = step?.kind === "bind" && step.target?.loc && useOf.get(step.target)?.variable;
  return variable && variable.uses.length === 1 ? variable : undefined;
}

export function bindsFailure(statement: Statement): boolean {
  const step = stepOf(statement);
  return !!step && "source" in step && isFailure(step.source);
}

/** Whether `expression` holds no value, to go by its name: `Result.err(e)` or `Option.none`. */
export function isFailure(expression: Expression): boolean {
  const source = unwrapped(expression);
  if (source.type === "ArrayExpression") return source.elements.length === 0;
  const named = source.type === "CallExpression" ? calleeOf(source) : source;
  const name = named.type === "Identifier" ? named.name : memberName(named);
  return ["err", "errAsync", "fail", "none", "empty"].includes(name ?? "");
}
