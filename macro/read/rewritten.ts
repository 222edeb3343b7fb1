// Fails the build if another tool has rewritten a block before the macro sees it. React Compiler
// deletes labels, and TypeScript with an old `target` moves an async body into a helper's callback.
// What they leave might still compile, but with a different meaning.
import type { NodePath } from "@babel/core";
import type { CallExpression, Node } from "@babel/types";
import type { SourceFile } from "../babel/source-file.js";
import { importOf, memberName } from "../syntax/imports.js";
import { unwrapped } from "../syntax/nodes.js";

const MAY_HOLD_LABEL = /[{};)\n/]\s*(else\s+)?[\p{ID_Continue}$]+\s*:/u;

export function checkNotRewritten(file: SourceFile, call: NodePath<CallExpression>): void {
  const last = call.node.arguments.at(-1);
  const block = last && unwrapped(last);
  if (!block) return;
  if (isDownlevelled(block)) file.fail("async-downlevelled", call.node);
  // React Compiler skips any component that contains a generator, so a typed block is safe.
  if (block.type === "FunctionExpression" && block.generator) return;
  if (lostLabelsInThisPass(file, call.node, block) || isInCompiledComponent(file, call, block)) {
    file.fail("after-react-compiler", call.node);
  }
}

/**
 * Recognises `() => __awaiter(this, void 0, void 0, function* () { … })` and TypeScript's like
 * helpers.
 */
function isDownlevelled(block: Node): boolean {
  if (block.type !== "ArrowFunctionExpression" && block.type !== "FunctionExpression") return false;
  const last = block.body.type === "BlockStatement" ? block.body.body.at(-1) : block.body;
  const value = last?.type === "ReturnStatement" ? last.argument : last;
  if (value?.type !== "CallExpression") return false;
  const name = value.callee.type === "Identifier" ? value.callee.name : memberName(value.callee);
  return /^__(awaiter|generator|asyncGenerator)$/.test(name ?? "");
}

/**
 * Detects React Compiler earlier in this same Babel run. Its nodes have a `loc` but no `start`. The
 * source text is still the user's, so it shows whether the block had labels.
 */
function lostLabelsInThisPass({ babelFile }: SourceFile, call: Node, block: Node): boolean {
  if (call.start != null || !call.loc) return false;
  const { opts, code } = babelFile;
  if (!opts.plugins?.some((plugin) => Object(plugin).key === "react-forget")) return false;
  const text = code.slice(call.loc.start.index, call.loc.end.index);
  return block.type === "Identifier" || MAY_HOLD_LABEL.test(text);
}

/**
 * Detects React Compiler in an earlier build step. The only signs are in its output: a component
 * calls `_c(…)` for its cache, and a function that was moved out of one is named `_temp`.
 */
function isInCompiledComponent(file: SourceFile, call: NodePath, block: Node): boolean {
  if (call.node.start == null) return false;
  const caches = file.bindingsFrom((source) => /^react[/-]compiler-runtime$/.test(source));
  const components = caches
    .filter((binding) => importOf(binding)?.name === "c")
    .flatMap(({ referencePaths }) => referencePaths.map((path) => path.getFunctionParent()?.node));
  if (components.length === 0) return false;
  const isOutlined = (id?: Node | null) => id?.type === "Identifier" && /^_temp\d*$/.test(id.name);
  const isCompiled = ({ node }: NodePath) =>
    components.some((component) => component === node) ||
    (node.type === "FunctionDeclaration" && isOutlined(node.id));
  return isOutlined(block) || call.findParent(isCompiled) !== null;
}
