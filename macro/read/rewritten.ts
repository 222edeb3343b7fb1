// Some tools drop a block's labels, or move its code into a function of their own. What they leave
// may still build, and would mean something else.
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
  // React Compiler passes over a component that has a generator in it.
  if (block.type === "FunctionExpression" && block.generator) return;
  if (lostLabelsInThisPass(file, call.node, block) || isInCompiledComponent(file, call, block)) {
    file.fail("after-react-compiler", call.node);
  }
}

/** `() => __awaiter(this, void 0, void 0, function* () { … })`, and its kin. */
function isDownlevelled(block: Node): boolean {
  if (block.type !== "ArrowFunctionExpression" && block.type !== "FunctionExpression") return false;
  const last = block.body.type === "BlockStatement" ? block.body.body.at(-1) : block.body;
  const value = last?.type === "ReturnStatement" ? last.argument : last;
  if (value?.type !== "CallExpression") return false;
  const name = value.callee.type === "Identifier" ? value.callee.name : memberName(value.callee);
  return /^__(awaiter|generator|asyncGenerator)$/.test(name ?? "");
}

/** The nodes that React Compiler makes have a location but no offsets, and the text is still there. */
function lostLabelsInThisPass({ babelFile }: SourceFile, call: Node, block: Node): boolean {
  if (call.start != null || !call.loc) return false;
  const { opts, code } = babelFile;
  if (!opts.plugins?.some((plugin) => Object(plugin).key === "react-forget")) return false;
  const text = code.slice(call.loc.start.index, call.loc.end.index);
  return block.type === "Identifier" || MAY_HOLD_LABEL.test(text);
}

/** After an earlier pass, all there is to go by is `const $ = _c(3)` and `function _temp() {}`. */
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
