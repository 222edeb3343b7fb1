// Guesses whether a sequence block may bind itself, as a tree walk does. A generator stays on the
// stack while it reads a source, so deep recursion through generators would overflow it. A block
// that may recurse is compiled to a search on the heap instead, which is slower. A wrong guess
// changes only the block's speed or how deep it can recurse, and never its result.
import type { NodePath } from "@babel/core";
import type { Node } from "@babel/types";
import type { Context } from "../context.js";
import { type Block, findStatement, stepOf } from "../ir.js";
import { type Binding, memberName } from "../syntax/imports.js";
import { unwrapped, walk } from "../syntax/nodes.js";
import { resolveScopes } from "../syntax/scopes.js";
import { type Scopes, usesIn } from "../syntax/variables.js";
import { isRange } from "./ranges.js";

/** Whether the items of one of the block's sources may come from the block itself. */
export function mayRecurse(cx: Context, block: Block, scopes: Scopes, call: NodePath): boolean {
  const origins = new Set<Node>();
  const hasTailCall = findStatement(block.body, (statement) => {
    const step = stepOf(statement);
    const source = step && "source" in step && unwrapped(step.source);
    if (!source || source.type === "ArrayExpression" || isRange(source)) return false;
    origins.add(source);
    // A tail call must take no stack whatever it calls, so it always counts as recursion.
    return step.kind === "tail";
  });
  if (hasTailCall) return true;

  // Add the code that gives a value to each of the block's variables that a source reads.
  for (const origin of origins) {
    for (const { variable } of usesIn(cx, scopes, origin)) {
      const changes = variable.uses.some(({ role }) => role === "write");
      for (const node of changes ? block.body : [variable.declaration]) origins.add(node);
    }
  }
  const around = new Set(call.getAncestry().map(({ node }) => node));
  const methods = new Set([...around].map((node) => methodDefinedBy(cx, node)));
  const reached = new Set<Binding>();
  let callsOwnMethod = false;
  for (const origin of origins) {
    walk(cx, origin, (node) => {
      const member = memberOf(node);
      callsOwnMethod ||= member !== undefined && methods.has(member);
      const isOutside = node.type === "Identifier" && scopes.free.has(node.name);
      const binding = isOutside && call.scope.getBinding(node.name);
      if (binding) reached.add(binding);
    });
  }
  // Follow the file's variables from there, and see if one is defined by code around this block.
  for (const binding of reached) {
    for (const definition of [binding.path, ...binding.constantViolations]) {
      if (around.has(definition.node)) return true;
      for (const other of definedFrom(cx, definition)) reached.add(other);
    }
  }
  return callsOwnMethod;
}

const cache = new WeakMap<NodePath, Binding[]>();

/** The variables that a declaration or an assignment reads. */
function definedFrom(cx: Context, definition: NodePath): Binding[] {
  const known = cache.get(definition);
  if (known) return known;
  const { t, js } = cx;
  const { node, scope } = definition;
  const value = node.type === "VariableDeclarator" ? node.init : node;
  const statements = t.isStatement(value) ? [value] : t.isExpression(value) ? [js.run(value)] : [];
  const bindings = [...resolveScopes(cx, statements).free.keys()].flatMap(
    (name) => scope.getBinding(name) ?? [],
  );
  cache.set(definition, bindings);
  return bindings;
}

/** The name of the method that `node` defines. Receivers are unknown, so methods match by name. */
function methodDefinedBy({ t }: Context, node: Node): string | undefined {
  if (node.type === "AssignmentExpression") {
    return t.isFunction(node.right) ? memberOf(node.left) : undefined;
  }
  const isMethod = t.isMethod(node) || (t.isProperty(node) && t.isFunction(node.value));
  if (!isMethod) return undefined;
  return node.key.type === "Identifier" ? node.key.name : memberOf(node.key);
}

function memberOf(node: Node): string | undefined {
  return node.type === "PrivateName" ? `#${node.id.name}` : memberName(node);
}
