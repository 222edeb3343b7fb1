// Decides whether a block's generator can move to the top level of the file. Engines give each new
// generator function its own prototype and object shape, which costs far more than running a small
// block. At the top level it is created only once, and the local variables that it reads become its
// parameters:
//
//   const f = (xs) => monadic(…xs…);      const f = (xs) => _seq((_run) => _loops(_run, xs));
//                                         function* _loops(_run, xs) { … }
//
// That is safe only if each of those variables already has its final value when the block is
// created, and if no later compiler gives it another meaning (see `../syntax/runes.ts`).
import type { NodePath } from "@babel/core";
import type { FunctionExpression } from "@babel/types";
import type { Context } from "../context.js";
import { marksOf } from "../ir.js";
import type { MacroCall } from "../read/calls.js";
import type { Binding } from "../syntax/imports.js";
import { walk } from "../syntax/nodes.js";
import { runeOf } from "../syntax/runes.js";
import { resolveScopes } from "../syntax/scopes.js";

/** A component, or a module such as `cart.svelte.ts`. Its framework may rewrite any variable. */
const FRAMEWORK_FILE = /\.(svelte|vue|astro)([.?][^/\\]*)?$/;

/** The variables to pass, or `undefined` if the generator must stay where it is. */
export function parametersAtTopLevel(
  cx: Context,
  { path, labelNames }: MacroCall,
  generator: FunctionExpression,
): string[] | undefined {
  if (FRAMEWORK_FILE.test(cx.filename ?? "")) return undefined;
  if (!path.getFunctionParent() || path.findParent(preventsMoving)) return undefined;
  let mustStay = false;
  // A `#name` works only inside its class, JSX calls a factory that may be a local variable, and
  // another macro expects to find its uses where they were written.
  walk(cx, generator, (node) => {
    mustStay ||= node.type === "PrivateName" || node.type.startsWith("JSX");
    return !(mustStay ||= marksOf(node).macro === true);
  });
  const { free, freeWrites } = resolveScopes(cx, generator.body.body);
  if (mustStay || free.has("eval")) return undefined;

  const parameters = [];
  for (const name of free.keys()) {
    const binding = path.scope.getBinding(name);
    if (!labelNames.has(name) && (!binding || binding.scope.path.isProgram())) continue;
    if (freeWrites.has(name) || (binding && !hasFinalValueAt(path, binding))) return undefined;
    parameters.push(name);
  }
  return parameters;
}

/**
 * True if `path` may declare names that Babel's scopes miss, or gives the code inside it another
 * meaning, as by making it strict.
 */
function preventsMoving({ node, scope }: NodePath): boolean {
  if (node.type === "WithStatement" || node.type === "TSModuleBlock") return true;
  // Svelte runs a `$:` statement again when a variable that is written in it changes.
  if (node.type === "LabeledStatement" && node.label.name === "$") return true;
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

/** True if the variable is never reassigned, and is initialised before `call` is evaluated. */
function hasFinalValueAt(
  call: NodePath,
  { constant, kind, path, identifier, scope }: Binding,
): boolean {
  if (!constant || kind === "var" || runeOf(path.node)) return false;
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
