import type { NodePath } from "@babel/core";
import type {
  ArrowFunctionExpression,
  CallExpression,
  Expression,
  FunctionExpression,
  Node,
} from "@babel/types";
import type { MacroParams } from "babel-plugin-macros";
import type { SourceFile } from "../source-file.js";
import { type Binding, importOf, memberName } from "../syntax/imports.js";
import { isTypeWrapper, unwrapped, walk } from "../syntax/nodes.js";
import { RuntimeNames } from "./runtime-names.js";

export type BlockFunction = ArrowFunctionExpression | FunctionExpression;

export interface MacroCall {
  path: NodePath<CallExpression>;
  /** Whether the function around the call is itself a block. */
  inBlock: boolean;
  /** Names that the labels of enclosing blocks may have bound. */
  labelNames: ReadonlySet<string>;
  runtime: RuntimeNames;
}

/** Every call of the macro in the file, and one binding that it was imported by. */
export function findCalls(
  file: SourceFile,
  { references, source }: MacroParams,
): { calls: MacroCall[]; imported?: Binding } {
  // The plugin hands over one import statement at a time, but a block from one may hold a block
  // from another, so they are all taken at once.
  const bindings = new Set(
    Object.values(file.program.scope.bindings).filter(
      (binding) => importOf(binding)?.source === source,
    ),
  );
  for (const [reference] of Object.values(references)) {
    const binding =
      reference &&
      "name" in reference.node &&
      reference.scope.getBinding(String(reference.node.name));
    if (binding) bindings.add(binding);
  }

  const paths = [...bindings].flatMap((binding) =>
    binding.referencePaths
      .filter((path) => !isInType(path))
      .map((path) => callAt(file, path, binding)),
  );
  const blocks = new Set<Node>(paths.map((path) => argumentsOf(path.node).block));
  const namesByBlock = new Map<Node, string[]>();
  const calls = paths.map((path): MacroCall => {
    const around = path.getAncestry().filter(({ node }) => blocks.has(node));
    const hidden = around.flatMap(({ node }) => {
      if (!namesByBlock.has(node)) namesByBlock.set(node, namesBoundByLabels(file, node));
      return namesByBlock.get(node) ?? [];
    });
    const labelNames = new Set(hidden);
    return {
      path,
      labelNames,
      inBlock: around.length > 0 && around[0]?.node === path.getFunctionParent()?.node,
      runtime: new RuntimeNames(`${file.packageName}/runtime`, path.scope, labelNames),
    };
  });
  return { calls, imported: [...bindings][0] };
}

/** The arguments of a call that `findCalls` has accepted. */
export function argumentsOf(call: CallExpression): {
  dictionary?: Expression;
  block: BlockFunction;
} {
  const [last, first] = [...call.arguments].reverse();
  // `callAt` has checked both.
  return {
    dictionary: first as Expression | undefined,
    block: unwrapped(last as Node) as BlockFunction,
  };
}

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
  while (callee.parentPath && isTypeWrapper(callee.parent)) callee = callee.parentPath;

  const call = callee.parentPath;
  const local = binding.identifier.name;
  if (!call?.isCallExpression() || callee.key !== "callee") {
    return file.fail("macro-as-value", callee.node, local);
  }
  const args = call.node.arguments;
  const last = args.at(-1);
  const isBlock = last && /^(Arrow)?FunctionExpression$/.test(unwrapped(last).type);
  if (!isBlock || args.length > (name === "mdo" ? 2 : 1) || args[0]?.type === "SpreadElement") {
    file.fail("bad-arguments", call.node, local);
  }
  return call;
}

function isInType({ parent }: NodePath): boolean {
  return /^(TSTypeQuery|TSQualifiedName|TSTypeReference|\w+TypeAnnotation)$/.test(parent.type);
}

/** Names that binds in `block` may declare, where Babel's scopes would not see them. */
function namesBoundByLabels(file: SourceFile, block: Node): string[] {
  const names: string[] = [];
  walk(file, block, (node) => {
    if (node.type !== "LabeledStatement") return;
    names.push(node.label.name);
    if (node.body.type === "ForOfStatement") {
      names.push(...Object.keys(file.t.getBindingIdentifiers(node.body.left)));
    }
  });
  return names;
}
