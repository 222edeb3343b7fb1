// Finds the blocks of a file in ESLint's tree, by following the references to the macro's import.
import type { Rule, Scope, SourceCode } from "eslint";
import type { BlockStatement, Function as FunctionNode, Node } from "estree";

export type BlockFunction = FunctionNode & { body: BlockStatement };

export const PACKAGE = "monadic.macro";

/** The functions that are passed to the macro, by whatever name it was imported. */
export function findBlocks({ scopeManager }: SourceCode): BlockFunction[] {
  return scopeManager.scopes
    .flatMap(({ variables }) => variables.filter(isMacro))
    .flatMap(({ references }) =>
      references.flatMap(({ identifier }) => blockPassedTo(identifier) ?? []),
    );
}

export function parentOf(node: Node): Node | undefined {
  // The cast is safe: ESLint links every node to its parent before any rule is created.
  return (node as Rule.Node).parent ?? undefined;
}

function isMacro({ defs: [definition] }: Scope.Variable): boolean {
  if (definition?.type === "ImportBinding") {
    // typescript-eslint has `moduleReference` for `import macro = require(…)`.
    const { parent } = definition;
    const source = parent.source ?? Reflect.get(parent, "moduleReference")?.expression;
    return source?.value === PACKAGE;
  }
  const init = definition?.type === "Variable" ? definition.node.init : undefined;
  if (init?.type !== "CallExpression" || init.callee.type !== "Identifier") return false;
  const [source] = init.arguments;
  return init.callee.name === "require" && source?.type === "Literal" && source.value === PACKAGE;
}

function blockPassedTo(callee: Node | { type: "JSXIdentifier" }): BlockFunction | undefined {
  if (callee.type === "JSXIdentifier") return undefined;
  const parent = parentOf(callee);
  if (parent?.type === "MemberExpression" && parent.object === callee) return blockPassedTo(parent);
  if (parent && assertedBy(parent) === callee) return blockPassedTo(parent);
  if (parent?.type !== "CallExpression" || parent.callee !== callee) return undefined;
  const block = unwrapped(parent.arguments.at(-1));
  const isFunction =
    block?.type === "ArrowFunctionExpression" || block?.type === "FunctionExpression";
  // The cast is safe: TypeScript does not narrow the function's type from a test of its body.
  return isFunction && block.body.type === "BlockStatement" ? (block as BlockFunction) : undefined;
}

function unwrapped(node: Node | undefined): Node | undefined {
  const operand = node && assertedBy(node);
  return operand ? unwrapped(operand) : node;
}

/** The operand of TypeScript's `as`, `satisfies` or `!`. */
function assertedBy(node: Node): Node | undefined {
  return node.type.startsWith("TS") ? Reflect.get(node, "expression") : undefined;
}
