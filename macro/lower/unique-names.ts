import type { ClassDeclaration } from "@babel/types";
import type { Context } from "../context.js";
import { type Block, marksOf } from "../ir.js";
import type { BlockFunction } from "../read/calls.js";
import type { BlockContext } from "../source-file.js";
import { isAnonymous, visitAnonymous } from "../syntax/function-names.js";
import { copy, wrap } from "../syntax/nodes.js";
import type { Scopes } from "../syntax/variables.js";
import { classAsValue } from "./assignments.js";

/** The copy that the passes work on, with its names taken note of. */
export function copyBlock(cx: BlockContext, written: BlockFunction): BlockFunction {
  let hasAnonymous = false;
  const fn = copy(cx, written, (node) => {
    if (node.type === "Identifier" || node.type === "JSXIdentifier") cx.reserve(node.name);
    else hasAnonymous ||= isAnonymous(node) && node.loc !== written.loc;
  });
  if (hasAnonymous) noteFunctionNames(cx, fn);
  return fn;
}

/** Notes the name of each anonymous function that may move, for `finish/names.ts`. */
function noteFunctionNames(cx: Context, { body, params: [binder] }: BlockFunction): void {
  visitAnonymous(cx, body, (fn, writtenName, parent) => {
    // A nested block has been through this, and its generated functions have no name to keep.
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

/**
 * Renames each variable that shares its name with an earlier one, or with something from outside
 * the block. After this, code can move between the block's scopes and keep its meaning.
 */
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
    // In `catch (e) { var e = 1; }` the one mention is the parameter's, which may get another name.
    if (!uses.some(({ role }) => role === "declare")) {
      block.body.unshift(cx.js.declare("var", variable.name));
    }
  }
}

/** `let _Row = class Row {}`. Inside the class, its name is a variable of its own. */
function keepClassName(cx: Context, declaration: ClassDeclaration, name: string): void {
  wrap(declaration, (renamed) => {
    const value = classAsValue(cx, renamed, name);
    return cx.js.at(renamed, cx.js.declare("let", renamed.id ?? name, value));
  });
}
