import { types as t } from "@babel/core";
import type { ImportDeclaration, Program, Statement } from "@babel/types";

export const MACRO = "monadic.macro";

const isMacroImport = (statement: Statement): statement is ImportDeclaration =>
  statement.type === "ImportDeclaration" && statement.source.value === MACRO;

/** Restates the two forms of import that babel-plugin-macros does not read. */
export function restateImports({ body }: Program): void {
  body.forEach((statement, index) => {
    if (isMacroImport(statement)) {
      // The plugin asks every specifier what it imports, and `* as M` has no answer.
      const namespace = statement.specifiers.find(
        ({ type }) => type === "ImportNamespaceSpecifier",
      );
      if (namespace) Object.assign(namespace, { imported: t.identifier("default") });
    } else if (
      statement.type === "TSImportEqualsDeclaration" &&
      statement.importKind !== "type" &&
      !statement.isExport &&
      statement.moduleReference.type === "TSExternalModuleReference" &&
      statement.moduleReference.expression.value === MACRO
    ) {
      const call = t.callExpression(t.identifier("require"), [t.stringLiteral(MACRO)]);
      const declaration = t.variableDeclaration("const", [
        t.variableDeclarator(statement.id, call),
      ]);
      body[index] = t.inherits(declaration, statement);
    }
  });
}

/** A file whose only import is the macro's must stay a module once that is gone. */
export function keepAsModule({ body }: Program): void {
  const declarations = body.filter((statement) => t.isImportOrExportDeclaration(statement));
  if (declarations.length > 0 && declarations.every(isMacroImport)) {
    body.push(t.exportNamedDeclaration());
  }
}
