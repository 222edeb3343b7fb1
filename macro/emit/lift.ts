// Engines give every new generator function its own prototype and object shape, which costs far
// more than running a small block. So a block inside a function has its generator declared once,
// at the top level, and passes in the constants that it reads.
import type { NodePath } from "@babel/core";
import type { FunctionExpression } from "@babel/types";
import type { Context } from "../context.js";
import { marksOf } from "../ir.js";
import type { MacroCall } from "../read/calls.js";
import type { Binding } from "../syntax/imports.js";
import { walk } from "../syntax/nodes.js";
import { resolveScopes } from "../syntax/scopes.js";

/** The variables to pass, or `undefined` if the generator must stay where it is. */
export function parametersToLift(
  cx: Context,
  { path, labelNames }: MacroCall,
  generator: FunctionExpression,
): string[] | undefined {
  if (!path.getFunctionParent() || path.findParent(hasUnseenNames)) return undefined;
  let needsItsPlace = false;
  // JSX calls a factory that may be a local, and another macro finds its uses where they stand.
  walk(cx, generator, (node) => {
    needsItsPlace ||= node.type === "PrivateName" || node.type.startsWith("JSX");
    return !(needsItsPlace ||= marksOf(node).macro === true);
  });
  const { free, freeWrites } = resolveScopes(cx, generator.body.body);
  if (needsItsPlace || free.has("eval")) return undefined;

  const parameters = [];
  for (const name of free.keys()) {
    const binding = path.scope.getBinding(name);
    if (!labelNames.has(name) && (!binding || binding.scope.path.isProgram())) continue;
    if (freeWrites.has(name) || (binding && !isSettledAt(path, binding))) return undefined;
    parameters.push(name);
  }
  return parameters;
}

/** Whether `path` may declare names that Babel's scopes miss, or changes how code is read. */
function hasUnseenNames({ node, scope }: NodePath): boolean {
  if (node.type === "WithStatement" || node.type === "TSModuleBlock") return true;
  // A direct `eval` can declare or assign anything.
  if (node.type === "Program" && scope.hasGlobal("eval")) return true;
  if ("params" in node && node.params.some(({ type }) => type === "TSParameterProperty")) {
    return true;
  }
  const makesStrict =
    node.type === "ClassBody" || (node.type === "BlockStatement" && node.directives.length > 0);
  if (makesStrict && !scope.getProgramParent().path.isInStrictMode()) return true;
  const statements =
    node.type === "SwitchStatement"
      ? node.cases.flatMap(({ consequent }) => consequent)
      : node.type === "BlockStatement"
        ? node.body
        : [];
  return statements.some(({ type }) => type === "TSEnumDeclaration" || type === "EnumDeclaration");
}

/** Whether the variable has its only value by the time that `call` is evaluated. */
function isSettledAt(
  call: NodePath,
  { constant, kind, path, identifier, scope }: Binding,
): boolean {
  if (!constant || kind === "var") return false;
  if (path.isFunction()) return true;
  // Control may enter a switch past the declaration.
  if (scope.path.isSwitchStatement()) return false;
  // In sloppy code, assigning to `arguments[0]` assigns to the parameter.
  const mayAlias = kind === "param" && scope.hasGlobal("arguments") && !scope.path.isInStrictMode();
  if (mayAlias) return false;
  const { end } = kind === "param" || path.isCatchClause() ? identifier : path.node;
  // A declared function can be called before the declarations above it have run.
  const hoisted = call.findParent(
    (parent) => parent === scope.path || parent.isFunctionDeclaration(),
  );
  return (
    (end ?? Infinity) <= (call.node.start ?? 0) && (kind === "param" || hoisted === scope.path)
  );
}
