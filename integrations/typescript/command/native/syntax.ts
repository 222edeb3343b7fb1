// Lets the rewrite and the checks read the trees of TypeScript 7, which have the shape of 6's. This
// supplies the few functions that 7 lacks, or names differently.
import type TS from "typescript";
import type * as Ast from "typescript-7/ast";
import type * as Sync from "typescript-7/sync";
import type { Compiler } from "../../syntax/compiler.js";

export function syntaxOf(ast: typeof Ast, { SymbolFlags, TypeFlags }: typeof Sync): Compiler {
  // 7 copies the types in JSDoc into the tree, as if they had been written in TypeScript.
  const isFromComment = ({ flags }: Ast.Node) => flags & ast.NodeFlags.Reparsed;
  const compiler = {
    ...ast,
    SymbolFlags,
    TypeFlags,
    idText: ({ text }: Ast.Identifier) => text,
    isAccessor: ast.isAccessorDeclaration,
    isParameter: ast.isParameterDeclaration,
    forEachChild: (node: Ast.Node, visit: (child: Ast.Node) => void) =>
      node.forEachChild(
        node.flags & ast.NodeFlags.JavaScriptFile
          ? (child) => (isFromComment(child) ? undefined : visit(child))
          : visit,
      ),
    getJSDocReturnType: ({ type }: Ast.ArrowFunction) =>
      type && isFromComment(type) ? type : undefined,
    isIdentifierName(node: Ast.Identifier): boolean {
      const { parent } = node;
      if (ast.isQualifiedName(parent)) return parent.right === node;
      if (ast.isBindingElement(parent) || ast.isImportSpecifier(parent)) {
        return parent.propertyName === node;
      }
      const hasPropertyName =
        ast.isPropertyAccessExpression(parent) ||
        ast.isClassOrTypeElement(parent) ||
        ast.isEnumMember(parent) ||
        ast.isJsxAttribute(parent) ||
        ast.isPropertyAssignment(parent);
      return (
        ast.isExportSpecifier(parent) || (hasPropertyName && Reflect.get(parent, "name") === node)
      );
    },
  };
  // The cast is safe: the rewrite and the checks use no other member, and their tests run on both.
  return compiler as unknown as Compiler;
}

export function asTree(file: Ast.SourceFile): TS.SourceFile {
  // The cast is safe: such a tree is read only with the functions above.
  return file as unknown as TS.SourceFile;
}
