// Finds the calls of the macro in a file, checks their arguments, and puts them in the order in
// which they must be expanded.
import type { NodePath } from "@babel/core";
import type {
  ArrowFunctionExpression,
  CallExpression,
  Expression,
  FunctionExpression,
  Node,
} from "@babel/types";
import type { MacroParams } from "babel-plugin-macros";
import type { SourceFile } from "../babel/source-file.js";
import { type Binding, importOf, memberName, withoutReceiver } from "../syntax/imports.js";
import { isTypeWrapper, unwrapped } from "../syntax/nodes.js";
import { LabelNames } from "./label-names.js";
import { restoreBoundNames } from "./typescript-imports.js";
import { checkNotRewritten } from "./rewritten.js";
import { RuntimeNames } from "./runtime-names.js";

export type BlockFunction = ArrowFunctionExpression | FunctionExpression;

export interface MacroCall {
  path: NodePath<CallExpression>;
  /** Whether the function around the call is itself a block. */
  inBlock: boolean;
  /** Names that the labels of enclosing blocks have bound. */
  labelNames: ReadonlySet<string>;
  runtime: RuntimeNames;
  /** Every block of the file, by its call's location. An expansion has its call's location too. */
  nested: ReadonlyMap<Node["loc"], { dictionary?: Expression }>;
}

/** The bindings that the macro is imported by. */
export function importsOfMacro(file: SourceFile, { references }: MacroParams): Binding[] {
  // babel-plugin-macros passes one import statement at a time. But a block that uses one import may
  // contain a block that uses another, so all of the imports are handled together.
  const bindings = new Set(file.bindingsFrom((source) => source === file.source));
  for (const [reference] of Object.values(references)) {
    const binding =
      reference &&
      "name" in reference.node &&
      reference.scope.getBinding(String(reference.node.name));
    if (binding) bindings.add(binding);
  }
  return [...bindings];
}

/** Every call of the macro. Inner ones come first, so that an outer block holds only JavaScript. */
export function findCalls(file: SourceFile, bindings: Binding[]): MacroCall[] {
  const paths = bindings.flatMap((binding) =>
    binding.referencePaths
      .filter((path) => !isInType(path))
      .map((path) => callAt(file, path, binding)),
  );
  const nested = new Map(paths.map(({ node }) => [node.loc, argumentsOf(node)]));
  const blocks = new Set<Node>(paths.map((path) => argumentsOf(path.node).block));
  const labels = new LabelNames(file);
  const blocksAround = (path: NodePath) =>
    path.getAncestry().flatMap(({ node }) => (blocks.has(node) ? [node] : []));
  restoreBoundNames(file, paths, (path) => labels.at(path, blocksAround(path)));
  return paths
    .map((path) => ({ path, depth: endOfChain(path).getAncestry().length }))
    .sort((a, b) => b.depth - a.depth)
    .map(({ path }) => {
      const around = blocksAround(path);
      const labelNames = labels.at(path, around);
      return {
        path,
        nested,
        labelNames,
        inBlock: around.length > 0 && around[0] === path.getFunctionParent()?.node,
        runtime: new RuntimeNames(file.packageName, path.scope, labelNames),
      };
    });
}

/**
 * The end of the method chain that starts at `path`. In `monadic(a).map(() => monadic(b))` the `map`
 * may be compiled into `a`'s loops, so `b` counts as nested in `a`, and is expanded first.
 */
function endOfChain(path: NodePath): NodePath {
  const isInChain = path.key === "object" || path.key === "callee" || isTypeWrapper(path.parent);
  return isInChain && path.parentPath ? endOfChain(path.parentPath) : path;
}

/** The arguments of a call that `findCalls` has accepted. */
export function argumentsOf(call: CallExpression): {
  dictionary?: Expression;
  receiver?: Expression;
  block: BlockFunction;
} {
  // The casts are safe: `callAt` has checked the arguments.
  const [dictionary, receiver] = call.arguments.slice(0, -1) as Expression[];
  const block = unwrapped(call.arguments.at(-1) as Node) as BlockFunction;
  return { dictionary, receiver, block };
}

/**
 * The call that `reference`, a mention of the macro, is the callee of. Any other use is an error.
 */
function callAt(file: SourceFile, reference: NodePath, binding: Binding): NodePath<CallExpression> {
  let callee = reference;
  let name = importOf(binding)?.name ?? "*";
  // `require("monadic.macro")` is the default export, and also holds the named ones.
  if (name === "*" && callee.key === "object" && callee.parentPath) {
    callee = callee.parentPath;
    name = memberName(callee.node) ?? name;
  }
  if (!["monadic", "mdo", "default", "*"].includes(name)) {
    file.fail("unknown-import", callee.node, name);
  }
  const wraps = ({ node, parent }: NodePath) =>
    isTypeWrapper(parent) || withoutReceiver(parent) === node;
  while (callee.parentPath && wraps(callee)) callee = callee.parentPath;

  const call = callee.parentPath;
  const local = binding.identifier.name;
  if (!call?.isCallExpression() || callee.key !== "callee") {
    return file.fail("macro-as-value", callee.node, local);
  }
  checkNotRewritten(file, call);
  if (!areValidArguments(call.node.arguments.map(unwrapped), name === "mdo" ? 3 : 1)) {
    file.fail("bad-arguments", call.node, local);
  }
  return call;
}

function areValidArguments(args: Node[], most: number): boolean {
  if (args.length > most || args.some(({ type }) => type === "SpreadElement")) return false;
  const block = args.at(-1)?.type;
  // An arrow function has the `this` of the code around it, and cannot be given another.
  const keepsThis = args.length < 3 || args[1]?.type === "ThisExpression";
  return block === "FunctionExpression" || (block === "ArrowFunctionExpression" && keepsThis);
}

function isInType({ parent }: NodePath): boolean {
  return /^(TSTypeQuery|TSQualifiedName|TSTypeReference|\w+TypeAnnotation)$/.test(parent.type);
}
