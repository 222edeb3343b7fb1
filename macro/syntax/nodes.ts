// Walks, copies and replaces plain syntax nodes. The passes use these in place of Babel's paths, which
// are slower and know nothing of the names that labels bind.
import type * as Babel from "@babel/core";
import type { Expression, Node } from "@babel/types";

/** All that a walk needs of a context. */
interface Walker {
  t: typeof Babel.types;
}
type Fields = Record<string, Node | (Node | null)[] | null | undefined>;

// The cast is safe: Babel's visitor keys name exactly the fields that hold nodes.
const fieldsOf = (node: Node) => node as unknown as Fields;

export function forEachChild(
  { t }: Walker,
  node: Node,
  visit: (child: Node, key: string) => void,
): void {
  for (const key of t.VISITOR_KEYS[node.type] ?? []) {
    const child = fieldsOf(node)[key];
    if (Array.isArray(child)) {
      for (const item of child) if (item) visit(item, key);
    } else if (child) visit(child, key);
  }
}

/** Visits `node` and all below it. Returning `false` skips a node's children. */
export function walk(cx: Walker, node: Node, visit: (node: Node) => unknown): void {
  const step = (current: Node): void => {
    if (visit(current) !== false) forEachChild(cx, current, step);
  };
  step(node);
}

/** True if the child under `key` runs later than `node` does, as a function's body or a field does. */
export function isDeferred({ t }: Walker, node: Node, key: string): boolean {
  if (key === "key" || key === "decorators") return false;
  return (
    t.isFunction(node) ||
    node.type === "StaticBlock" ||
    (t.isProperty(node) && node.type !== "ObjectProperty")
  );
}

/**
 * Finds the first `this`, `arguments`, `super` or `new.target` under `node` that belongs to the
 * function around `node`, and for which `wanted` is true.
 */
export function findFunctionContext(
  cx: Walker,
  node: Node,
  wanted: (name: string) => boolean = () => true,
): { node: Node; name: string } | undefined {
  let found: { node: Node; name: string } | undefined;
  const visit = (current: Node): void => {
    const name = contextName(current);
    if (name && wanted(name)) found ??= { node: current, name };
    forEachChild(cx, current, (child, key) => {
      const isOwn = current.type === "ArrowFunctionExpression" || !isDeferred(cx, current, key);
      if (isOwn && !isPropertyName(current, key)) visit(child);
    });
  };
  visit(node);
  return found;
}

function contextName(node: Node): string | undefined {
  switch (node.type) {
    case "ThisExpression":
      return "this";
    case "Super":
      return "super";
    case "MetaProperty":
      return node.meta.name === "new" ? "new.target" : undefined;
    case "Identifier":
      return node.name === "arguments" ? node.name : undefined;
    case "JSXIdentifier":
      return node.name === "this" ? node.name : undefined;
    default:
      return undefined;
  }
}

/** Whether the child under `key` is a name that is not a variable, as the `b` of `a.b` or `{ b: 1 }`. */
export function isPropertyName(node: Node, key: string): boolean {
  if (key === "key" || key === "property") return !("computed" in node && node.computed);
  return (
    key === "label" ||
    key === "meta" ||
    node.type === "PrivateName" ||
    (node.type === "JSXAttribute" && key === "name")
  );
}

/**
 * A deep copy that keeps locations and comments. Babel caches paths and scopes by node, so the
 * passes change a copy, which it has never seen.
 */
export function copy<N extends Node>(cx: Walker, node: N, onNode?: (node: Node) => void): N {
  const result = { ...node };
  onNode?.(result);
  const fields = fieldsOf(result);
  const copyChild = (child: Node): Node =>
    child.type === "ParenthesizedExpression"
      ? copyChild(child.expression)
      : copy(cx, child, onNode);
  for (const key of cx.t.VISITOR_KEYS[node.type] ?? []) {
    const child = fields[key];
    if (child) {
      fields[key] = Array.isArray(child)
        ? child.map((item) => item && copyChild(item))
        : copyChild(child);
    }
  }
  return result;
}

export function isTypeWrapper(node: Node): node is Extract<Expression, { expression: Expression }> {
  switch (node.type) {
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
    case "TSInstantiationExpression":
    case "TypeCastExpression":
    case "ParenthesizedExpression":
      return true;
    default:
      return false;
  }
}

/** The expression inside parentheses and type assertions. */
export function unwrapped<N extends Node>(node: N): N | Expression {
  return isTypeWrapper(node) ? unwrapped(node.expression) : node;
}

/** The expressions whose value `expression` may have, through `?:`, `??` and the like. */
export function outcomesOf(expression: Node): Node[] {
  const node = unwrapped(expression);
  switch (node.type) {
    case "ConditionalExpression":
      return [node.consequent, node.alternate].flatMap(outcomesOf);
    case "LogicalExpression":
      return [...(node.operator === "&&" ? [] : [node.left]), node.right].flatMap(outcomesOf);
    case "SequenceExpression":
      return node.expressions.slice(-1).flatMap(outcomesOf);
    default:
      return [node];
  }
}

/** Whether the expression `node` is written so that it cannot give an object, such as a promise. */
export function isPrimitive(node: Node): boolean {
  if (node.type === "BinaryExpression") return node.operator !== "|>";
  if (node.type === "AssignmentExpression") return !/^(&&|\|\||\?\?)?=$/.test(node.operator);
  return /^((Unary|Update)Expression|(Template|String|Numeric|Boolean|Null)Literal)$/.test(
    node.type,
  );
}

/**
 * Replaces `node` with `make(node)`, in place: the object itself changes, so its parent and every
 * other reference to it see the new node. `make` is given a shallow copy of the old one.
 */
export function wrap<N extends Node>(node: N, make: (inner: N) => Node): void {
  const { leadingComments, trailingComments } = node;
  const outer = make({ ...node, leadingComments: null, trailingComments: null });
  for (const key of Object.keys(node)) Reflect.deleteProperty(node, key);
  Object.assign(node, outer, { leadingComments, trailingComments });
}

/** True if a tool made `node`. Coverage adds counters and braces before the macro runs. */
export function isGenerated(node: Node): boolean {
  // The braces that coverage adds have the location of the statement inside them.
  return (
    !node.loc || (node.type === "BlockStatement" && node.body.some(({ loc }) => loc === node.loc))
  );
}

export function isFunctionLiteral(
  node: Node,
): node is Extract<Node, { type: `${"Arrow" | ""}FunctionExpression` }> {
  return node.type === "ArrowFunctionExpression" || node.type === "FunctionExpression";
}
