// Recognises a sequence block whose items are consumed in the same expression. Such a block can be
// fused: compiled to plain loops, with no generator. In
//
//   monadic(block).filter(f).take(3).toArray()
//
// `filter` and `take` are the stages, and `toArray` is the collector. A spread, `new Set`,
// `new Map`, `Array.from` or a `for…of` may stand in the collector's place.
import type { NodePath } from "@babel/core";
import type { Expression, ForOfStatement, Node } from "@babel/types";
import type { Context } from "../context.js";
import { type ChainedName, isChainedMethod } from "../sequence-methods/chained.js";
import {
  COLLECTING_METHODS,
  COLLECTIONS,
  type FuseCollector,
  isCollectingMethod,
} from "../sequence-methods/collectors.js";
import { memberName } from "../syntax/imports.js";
import { isFunctionLiteral, isTypeWrapper } from "../syntax/nodes.js";
import { isBuiltIn } from "./built-ins.js";
import type { MacroCall } from "./calls.js";

export interface Stage {
  name: ChainedName;
  argument: Expression;
}

/** What turns the items into one value: a method, or the constructor of a collection. */
export interface Collector {
  fuse: FuseCollector;
  args: Expression[];
}

export interface Consumer {
  stages: Stage[];
  end: Collector | ForOfStatement;
  /** The expression or statement that the fused loops replace. */
  path: NodePath;
}

export function consumerOf(cx: Context, call: MacroCall, async: boolean): Consumer | undefined {
  const stages: Stage[] = [];
  let path = outsideWrappers(call.path);
  for (let method; (method = methodOn(cx, path)); path = outsideWrappers(method.path)) {
    const { name, args } = method;
    const [argument] = args;
    if (isCollectingMethod(name)) {
      const { arities, fuse } = COLLECTING_METHODS[name];
      if (!arities.includes(args.length)) return undefined;
      return { stages, end: { fuse, args }, path: method.path };
    }
    if (!isChainedMethod(name) || !argument || args.length > 1) return undefined;
    stages.push({ name, argument });
  }

  const { parent, parentPath } = path;
  if (!parentPath) return undefined;
  if (parent.type === "ForOfStatement") {
    // Inside another block, the loop may be a bind or contain one, so it must stay a `for…of`.
    const fits = path.key === "right" && parent.await === async && !call.inBlock;
    return fits ? { stages, end: parent, path: parentPath } : undefined;
  }
  if (async) return undefined;
  const collected = (at: NodePath, fuse = COLLECTING_METHODS.toArray.fuse) => ({
    stages,
    end: { fuse, args: [] },
    path: at,
  });

  if (parent.type === "SpreadElement") {
    const list = parentPath.parentPath;
    if (!list || list.isObjectExpression()) return undefined;
    // `[...block]` is replaced as a whole, except inside another block. That block relies on an
    // array literal being a source that cannot grow, so there only the spread's operand is replaced.
    const isWhole = list.isArrayExpression() && list.node.elements.length === 1 && !call.inBlock;
    return collected(isWhole ? list : path);
  }
  if (path.listKey !== "arguments" || path.key !== 0 || !("arguments" in parent)) return undefined;
  const [, second, third] = parent.arguments;
  const isGlobal = (node: Node, name: string) =>
    cx.t.isIdentifier(node, { name }) && isBuiltIn(cx, path, name);
  if (parent.type === "NewExpression" && !second) {
    const found = Object.entries(COLLECTIONS).find(([name]) => isGlobal(parent.callee, name));
    return found && collected(parentPath, found[1]);
  }
  const { callee } = parent;
  const isArrayFrom =
    parent.type === "CallExpression" &&
    callee.type === "MemberExpression" &&
    memberName(callee) === "from" &&
    isGlobal(callee.object, "Array");
  if (!isArrayFrom || third || (second && !isFunctionLiteral(second))) return undefined;
  if (second) stages.push({ name: "map", argument: second });
  return collected(parentPath);
}

function outsideWrappers(path: NodePath): NodePath {
  return path.parentPath && isTypeWrapper(path.parent) ? outsideWrappers(path.parentPath) : path;
}

/** The method call that has the given expression as its receiver, if no argument is a spread. */
function methodOn({ t }: Context, { key, parent, parentPath }: NodePath) {
  const name = key === "object" && parent.type === "MemberExpression" && memberName(parent);
  const path = parentPath?.parentPath;
  if (!name || parentPath?.key !== "callee" || !path?.isCallExpression()) return undefined;
  const args = path.node.arguments;
  return args.every((argument) => t.isExpression(argument)) ? { name, args, path } : undefined;
}
