// Lets other macros work in and around blocks. A macro may depend on the exact text of its
// arguments: Lingui makes a message's id from the variable names in it. Compiling a block can
// rename variables and move code. So the other macros are run first where that is possible.
// Otherwise their uses are marked, and the later passes keep those as they were written.
import type { NodePath } from "@babel/core";
import type { Node } from "@babel/types";
import macrosPlugin, { type MacroParams } from "babel-plugin-macros";
import { mark, marksOf } from "../ir.js";
import type { SourceFile } from "./source-file.js";
import { type Binding, importOf } from "../syntax/imports.js";
import { walk } from "../syntax/nodes.js";

interface PluginOptions {
  isMacrosName?(name: string): boolean;
}

type Plugin = (
  babel: MacroParams["babel"],
  options: PluginOptions,
) => { visitor: { Program(path: NodePath, state: MacroParams["state"]): void } };

/** The pattern by which babel-plugin-macros recognises the import of a macro. */
const MACRO_SOURCE = /[./]macro(\.c?js)?$/;

/** The imports of other macros that have not been expanded. */
export function otherMacros(file: SourceFile): Binding[] {
  return file
    .bindingsFrom((source) => source !== file.source && MACRO_SOURCE.test(source))
    .filter(({ path }) => !path.find(({ removed }) => removed));
}

/** Runs the macros that are imported after `ours`, ahead of their turn. Gives whether it ran any. */
export function runOthersFirst(
  file: SourceFile,
  { babel, state }: MacroParams,
  ours: Binding,
): boolean {
  const turnOf = ({ path }: Binding) => Number(topLevelOf(path)?.key);
  const later = otherMacros(file).filter((binding) => turnOf(binding) > turnOf(ours));
  if (later.length === 0 || isHiddenByLabel(file, later)) return false;

  // A macro may have put its own config in `state.opts`.
  const plugin = state.file.opts.plugins?.find((item) => Object(item).key === state.key);
  const options: PluginOptions = Object(plugin).options ?? state.opts;
  const sources = new Set(later.map((binding) => importOf(binding)?.source));
  const isMacrosName = (name: string) =>
    sources.has(name) && (options.isMacrosName?.(name) ?? true);
  const statements = later.flatMap((binding) =>
    isMacrosName(importOf(binding)?.source ?? "") ? (topLevelOf(binding.path) ?? []) : [],
  );
  if (statements.length === 0) return false;
  // The package's types describe only what a macro imports from it.
  (macrosPlugin as unknown as Plugin)(babel, { ...options, isMacrosName }).visitor.Program(
    file.program,
    state,
  );

  // A macro may keep its import. Replacing that node with a copy makes the plugin skip it when its
  // turn comes, so that the macro does not run twice.
  const { body } = file.program.node;
  const kept = new Set<Node>(statements.map(({ node }) => node));
  body.forEach((node, index) => kept.has(node) && (body[index] = { ...node }));
  file.crawl();
  return true;
}

function topLevelOf(path: NodePath): NodePath | null {
  return path.find(({ parent }) => parent.type === "Program");
}

/**
 * True if a label has the name of one of `macros`. After `t: tasks;`, `t` means the bound value.
 * The other macro cannot know that, so it must not run first.
 */
function isHiddenByLabel(file: SourceFile, macros: Binding[]): boolean {
  const names = new Set(macros.map(({ identifier }) => identifier.name));
  let isHidden = false;
  walk(file, file.program.node, (node) => {
    isHidden ||= node.type === "LabeledStatement" && names.has(node.label.name);
  });
  return isHidden;
}

/** Marks the mentions of macros that a later tool will expand. */
export function markMacros(bindings: Binding[]): void {
  for (const reference of bindings.flatMap(({ referencePaths }) => referencePaths)) {
    mark(reference.node, { macro: true });
    markMacros(unpackedFrom(reference));
  }
}

/** The `t` of `const { t } = useLingui()` is a macro too. */
function unpackedFrom({ key, parentPath }: NodePath): Binding[] {
  const declarator = key === "callee" ? parentPath?.parentPath : undefined;
  if (!declarator?.isVariableDeclarator() || declarator.node.id.type !== "ObjectPattern") return [];
  return Object.keys(declarator.getBindingIdentifiers())
    .flatMap((name) => declarator.scope.getBinding(name) ?? [])
    .filter(({ referencePaths: [first] }) => first && !marksOf(first.node).macro);
}

/** Whether `node` is a call, a tagged template or an element of a marked macro. */
export function isMacroUse(node: Node): boolean {
  if (node.type === "JSXElement") return isMacro(node.openingElement.name);
  if (node.type === "TaggedTemplateExpression") return isMacro(node.tag);
  return node.type === "CallExpression" && isMacro(node.callee);
}

function isMacro(node: Node): boolean {
  if (node.type === "CallExpression") return isMacro(node.callee);
  const isMember = node.type === "MemberExpression" || node.type === "JSXMemberExpression";
  return isMember ? isMacro(node.object) : marksOf(node).macro === true;
}
