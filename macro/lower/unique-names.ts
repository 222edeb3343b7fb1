// Gives every variable of a block a name of its own, so that later passes can move code from one
// scope to another without a name coming to mean a different variable:
//
//   x: xs;          bind x ← xs
//   x: f(x);        bind _x ← f(x)
//
// The written names are recorded, and `finish/names.ts` restores them wherever a program could see
// one.
import type { ClassDeclaration } from "@babel/types";
import type { Context } from "../context.js";
import { type Block, marksOf } from "../ir.js";
import type { BlockFunction } from "../read/calls.js";
import type { BlockContext } from "../babel/source-file.js";
import { isAnonymous, visitAnonymous } from "../syntax/function-names.js";
import { copy, wrap } from "../syntax/nodes.js";
import type { Scopes } from "../syntax/variables.js";
import { classAsValue } from "./assignments.js";

/** Copies the block for the passes to change, and reserves its names so that no new name clashes. */
export function copyBlock(cx: BlockContext, written: BlockFunction): BlockFunction {
  let hasAnonymous = false;
  const fn = copy(cx, written, (node) => {
    if (node.type === "Identifier" || node.type === "JSXIdentifier") cx.reserve(node.name);
    else hasAnonymous ||= isAnonymous(node) && node.loc !== written.loc;
  });
  if (hasAnonymous) noteFunctionNames(cx, fn);
  return fn;
}

/** Records the `name` of each anonymous function, which would change if the function were moved. */
function noteFunctionNames(cx: Context, { body, params: [binder] }: BlockFunction): void {
  visitAnonymous(cx, body, (fn, writtenName, parent) => {
    // A nested block's functions are recorded already, and generated ones have no name to keep.
    if (!fn.loc || marksOf(fn).writtenName !== undefined) return;
    const isCallback =
      fn.type !== "ClassExpression" &&
      parent.type === "CallExpression" &&
      parent.callee !== fn &&
      !(binder?.type === "Identifier" && cx.t.isIdentifier(parent.callee, { name: binder.name }));
    if (isCallback) return;
    cx.keepName(fn, writtenName);
  });
}

/** Renames each variable that has the name of an earlier one, or of one from outside the block. */
export function makeNamesUnique(cx: Context, block: Block, { locals, free }: Scopes): void {
  const seen = new Set(free.keys());
  for (const variable of locals) {
    const { name: writtenName, declaration, uses } = variable;
    if (seen.has(writtenName)) {
      variable.name = cx.fresh(writtenName);
      for (const { node } of uses) cx.keepName(node, writtenName).name = variable.name;
      if (declaration.type === "ClassDeclaration") keepClassName(cx, declaration, writtenName);
    }
    seen.add(variable.name);
    // In `catch (e) { var e = 1; }` both mentions belong to the parameter, so nothing declares the
    // `var`.
    if (!uses.some(({ role }) => role === "declare")) {
      block.body.unshift(cx.js.declare("var", variable.name));
    }
  }
}

/**
 * Writes a renamed class as `let _Row = class Row {}`, so that it keeps its name and can refer to
 * it.
 */
function keepClassName(cx: Context, declaration: ClassDeclaration, name: string): void {
  wrap(declaration, (renamed) => {
    const value = classAsValue(cx, renamed, name);
    return cx.js.at(renamed, cx.js.declare("let", renamed.id ?? name, value));
  });
}
