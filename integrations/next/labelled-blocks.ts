// Tells from its syntax whether a file has a labelled block. This loads Babel.
import { types as t } from "@babel/core";
import type { Node } from "@babel/types";
import { unwrapped } from "../../macro/syntax/nodes.js";
import { namesOfMacro, normalizeImports } from "../transform/imports.js";
import { languageOf } from "../transform/languages.js";
import { parse } from "../transform/parse.js";

export function hasLabelledBlock(source: string, filename: string): boolean {
  let program;
  try {
    ({ program } = parse(source, filename, languageOf(filename)));
  } catch {
    // Either check reports a syntax error.
    return false;
  }
  normalizeImports(program);
  const names = namesOfMacro(program);
  const isMacro = (callee: Node): boolean => {
    const node = unwrapped(callee);
    if (node.type === "MemberExpression") return isMacro(node.object);
    return node.type === "Identifier" && names.includes(node.name);
  };

  let found = false;
  t.traverseFast(program, (node) => {
    if (node.type !== "CallExpression" || !isMacro(node.callee)) return;
    const block = unwrapped(node.arguments.at(-1) ?? node);
    found ||= t.isFunction(block) && !block.generator;
  });
  return found;
}
