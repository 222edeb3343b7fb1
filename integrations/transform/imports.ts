// Detects a file's import of the macro, and adjusts it before and after the macro runs.
import { types as t } from "@babel/core";
import type { ImportDeclaration, Node, Program, VariableDeclarator } from "@babel/types";
import { NAMES_MACRO } from "./files.js";
import { LINE_END } from "./source-text.js";
import type { Change } from "./splice/changes.js";

export const MACRO = "monadic.macro";

const isMacroImport = (node: Node): node is ImportDeclaration =>
  node.type === "ImportDeclaration" && node.source.value === MACRO;

const isMacroRequire = (node: Node): node is VariableDeclarator =>
  node.type === "VariableDeclarator" &&
  node.init?.type === "CallExpression" &&
  t.isIdentifier(node.init.callee, { name: "require" }) &&
  t.isStringLiteral(node.init.arguments[0], { value: MACRO });

export function importsMacro(program: Program): boolean {
  let found = program.body.some(isMacroImport);
  if (!found) t.traverseFast(program, (node) => void (found ||= isMacroRequire(node)));
  return found;
}

/** The variables that a file imports or requires the macro as. */
export function namesOfMacro(program: Program): string[] {
  const names: string[] = [];
  t.traverseFast(program, (node) => {
    if (!isMacroImport(node) && !isMacroRequire(node)) return;
    names.push(...Object.keys(t.getBindingIdentifiers(node)));
  });
  return names;
}

const SPACE_OR_COMMENTS = /(?:\s|\/\/.*[\r\n\u2028\u2029]|\/\*(?:[^*]|\*(?!\/))*\*\/)*/.source;
const IMPORT = new RegExp(
  `\\b(?:from|require${SPACE_OR_COMMENTS}\\()${SPACE_OR_COMMENTS}${NAMES_MACRO.source}`,
  "g",
);
/** The start of a line, if it is in a comment that it does not close. */
const OPEN_COMMENT = /^(?!.*\*\/)\s*(?:\/\/|\/\*|\*(?!\s*as\b))/;

/** A guess from the text alone, for a file that does not parse. */
export function seemsToImportMacro(text: string): boolean {
  return [...text.matchAll(IMPORT)].some(
    ({ index }) => !OPEN_COMMENT.test(text.slice(0, index).split(LINE_END).at(-1) ?? ""),
  );
}

/**
 * Rewrites two forms of import that babel-plugin-macros cannot read: `import * as M from "…"` and
 * `import M = require("…")`.
 */
export function normalizeImports({ body }: Program): void {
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

/** A file whose only import was the macro's must stay a module, so `export {}` takes its place. */
export function keepAsModule(before: Program, after: Program, changes: Change[]): void {
  if (after.body.some((statement) => t.isImportOrExportDeclaration(statement))) return;
  const removed = before.body.find(isMacroImport);
  const change = changes.find(({ start }) => start === removed?.start);
  if (change && "statements" in change) change.statements.push(t.exportNamedDeclaration());
}
