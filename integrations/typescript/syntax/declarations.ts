// Names, resolved from the syntax alone: a file is rewritten before TypeScript has bound it.
import type TS from "typescript";
import type { Compiler } from "./compiler.js";

/** The names in a pattern. */
export function namesIn(ts: Compiler, name: TS.BindingName): TS.Identifier[] {
  if (ts.isIdentifier(name)) return [name];
  // In TypeScript 7, a hole is an element with no name.
  const elements: readonly TS.ArrayBindingElement[] = name.elements;
  return elements.flatMap((part) =>
    ts.isBindingElement(part) && part.name ? namesIn(ts, part.name) : [],
  );
}

/** The names that a statement, a parameter or a loop's head adds to the scope that it stands in. */
export function declaredBy(ts: Compiler, node: TS.Node | undefined): TS.Identifier[] {
  if (!node) return [];
  const inAll = (nodes: readonly (TS.Node | undefined)[]) =>
    nodes.flatMap((part) => declaredBy(ts, part));
  if (ts.isVariableStatement(node)) return declaredBy(ts, node.declarationList);
  if (ts.isVariableDeclarationList(node)) return inAll(node.declarations);
  if (ts.isVariableDeclaration(node) || ts.isParameter(node)) return namesIn(ts, node.name);
  if (ts.isImportDeclaration(node)) {
    const { name, namedBindings } = node.importClause ?? {};
    return [...(name ? [name] : []), ...declaredBy(ts, namedBindings)];
  }
  if (ts.isNamedImports(node)) return inAll(node.elements);
  // The cast is safe: of the nodes that stand in these places, only a declaration has a name.
  const { name } = node as TS.NamedDeclaration;
  return name && ts.isIdentifier(name) ? [name] : [];
}

function declaredIn(ts: Compiler, scope: TS.Node): readonly (TS.Node | undefined)[] {
  if (ts.isSourceFile(scope) || ts.isBlock(scope) || ts.isModuleBlock(scope)) {
    return scope.statements;
  }
  if (ts.isCaseBlock(scope)) return scope.clauses.flatMap((clause) => clause.statements);
  if (ts.isFunctionExpression(scope)) return [...scope.parameters, scope];
  if (ts.isFunctionLike(scope)) return scope.parameters;
  if (ts.isCatchClause(scope)) return [scope.variableDeclaration];
  const isFor =
    ts.isForStatement(scope) || ts.isForOfStatement(scope) || ts.isForInStatement(scope);
  return isFor && scope.initializer && ts.isVariableDeclarationList(scope.initializer)
    ? [scope.initializer]
    : [];
}

/** Gives a function that finds the declaration of a variable. */
export function createResolver(ts: Compiler): (use: TS.Identifier) => TS.Node | undefined {
  const scopes = new Map<TS.Node, Map<string, TS.Node>>();
  return (use) => {
    for (let scope: TS.Node | undefined = use.parent; scope; scope = scope.parent) {
      let declarations = scopes.get(scope);
      if (!declarations) {
        const names = declaredIn(ts, scope).flatMap((node) => declaredBy(ts, node));
        declarations = new Map(names.map((name) => [ts.idText(name), name.parent]));
        scopes.set(scope, declarations);
      }
      const declaration = declarations.get(ts.idText(use));
      if (declaration) return declaration;
    }
    return undefined;
  };
}

/** Whether a name may be a variable's, and not a property's or an HTML tag's. */
export function isVariable(ts: Compiler, node: TS.Node): node is TS.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const isTag = Reflect.get(node.parent, "tagName") === node;
  return isTag ? !/^[a-z]/.test(ts.idText(node)) : !ts.isIdentifierName(node);
}
