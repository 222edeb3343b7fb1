// A lazy block reads a variable only when it runs, and by then the variable holds the block:
//
//   rows = monadic(() => { row: rows; pure: row; });      never ends
//
// Recursion looks much the same, but there the variable has held nothing else.
import type { NodePath } from "@babel/core";
import type { Identifier, Node } from "@babel/types";
import type { Context } from "../../context.js";
import { stepOf } from "../../ir.js";
import { isChainedMethod } from "../../sequence-methods/chained.js";
import { memberName } from "../../syntax/imports.js";
import { forEachChild, isTypeWrapper, unwrapped, walk } from "../../syntax/nodes.js";
import { resolveScopes } from "../../syntax/scopes.js";
import type { ReadBlock } from "./read-block.js";

export function warnIfReadsItself(cx: Context, read: ReadBlock): void {
  // The monads that run from a loop of their own are the lazy ones.
  const target = read.monad.trampolined && targetOf(read.call.path);
  if (!target) return;
  const mention = isReplaced(target)
    ? firstReadOf(cx, read, target.node)
    : firstBindOf(cx, read, target.node);
  if (mention) cx.warn("reads-itself", mention, cx.quote(target.node));
}

/** The variable or property that the value of `path` is put in, while it is still lazy. */
function targetOf({ parent, parentPath, key }: NodePath): NodePath | undefined {
  if (!parentPath) return undefined;
  if (parentPath.isAssignmentExpression({ operator: "=" })) return parentPath.get("left");
  if (parentPath.isVariableDeclarator()) return parentPath.get("id");
  const isArm = parent.type === "ConditionalExpression" && key !== "test";
  if (isArm || isTypeWrapper(parent)) return targetOf(parentPath);
  const isChained = parentPath.key === "callee" && isChainedMethod(memberName(parent) ?? "");
  return isChained && parentPath.parentPath ? targetOf(parentPath.parentPath) : undefined;
}

/** Whether `target` is a variable that may hold another value until this assignment. */
function isReplaced(target: NodePath): target is NodePath<Identifier> {
  if (!target.isIdentifier() || target.key !== "left") return false;
  const binding = target.scope.getBinding(target.node.name);
  if (!binding) return false;
  const { node, parentPath } = binding.path;
  if (node.type !== "VariableDeclarator" || parentPath?.key === "left") return true;
  const isValue = (value: Node | null | undefined): boolean => {
    const written = value && unwrapped(value);
    if (written?.type === "Identifier") return written.name !== "undefined";
    return !!written && written.type !== "NullLiteral";
  };
  const isEarlierValue = ({ node: other }: NodePath) =>
    (other.start ?? 0) < (target.node.start ?? 0) && (!("right" in other) || isValue(other.right));
  return isValue(node.init) || binding.constantViolations.some(isEarlierValue);
}

/** The first use of the variable's value. Asking whether it is set, as in `if (job)`, is not one. */
function firstReadOf(cx: Context, { block, scopes }: ReadBlock, { name }: Identifier) {
  if (!scopes.free.has(name)) return undefined;
  const body = cx.t.blockStatement(block.body);
  const tested = new Set<Node>();
  walk(cx, body, (node) => {
    const compares = "operator" in node && /^(!|typeof|[!=]==?)$/.test(node.operator ?? "");
    forEachChild(cx, node, (child, key) => (compares || key === "test") && tested.add(child));
  });
  const [variable] = resolveScopes(cx, [cx.js.declare("let", name), body]).locals;
  return variable?.uses.find(({ role, node }) => role === "read" && !tested.has(node))?.node;
}

/** The source of the block's first statement, if that binds `target`. No recursion can start so. */
function firstBindOf(cx: Context, { block, scopes }: ReadBlock, target: Node): Node | undefined {
  const step = block.body[0] && stepOf(block.body[0]);
  if (!step || !("source" in step)) return undefined;
  const source = unwrapped(step.source);
  const isSame = (a: Node, b: Node): boolean => {
    if (a.type === "MemberExpression" && b.type === "MemberExpression") {
      return !!memberName(a) && memberName(a) === memberName(b) && isSame(a.object, b.object);
    }
    if (a.type === "Identifier") {
      return !scopes.useOf.has(a) && cx.t.isIdentifier(b, { name: a.name });
    }
    return a.type === "ThisExpression" && b.type === "ThisExpression";
  };
  return isSame(source, target) ? source : undefined;
}
