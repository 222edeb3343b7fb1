// Imports the helpers that a file's expansions call, beside the macro's own import and in its style.
//
//   import { monadic } from "monadic.macro";      import { seq as _seq } from "monadic.macro/internal";
import type { MacroParams } from "babel-plugin-macros";
import { type Binding, importOf } from "../syntax/imports.js";

/** Babel prints an import on one line, so a long one is split into several. */
const LINE_WIDTH = 100;

/** `helpers` gives each helper's name in the file. */
export function insertHelperImports(
  { template }: MacroParams["babel"],
  macro: Binding,
  helpers: ReadonlyMap<string, string>,
  source: string,
): void {
  const isRequire = importOf(macro)?.style === "require";
  const textOf = (names: string[]) =>
    isRequire
      ? `const { ${names.join(", ")} } = require(${JSON.stringify(source)});`
      : `import { ${names.join(", ")} } from ${JSON.stringify(source)};`;

  const lines: string[][] = [];
  for (const [helper, local] of helpers) {
    const name = `${helper}${isRequire ? ":" : " as"} ${local}`;
    const last = lines.at(-1);
    if (last && textOf([...last, name]).length <= LINE_WIDTH) last.push(name);
    else lines.push([name]);
  }

  const statements = lines.map((names) => template.statement.ast(textOf(names)));
  const [first] = statements;
  const ownImport = macro.path.getStatementParent();
  if (!first || !ownImport) return;
  // Tools read `@jsxImportSource` and `@flow` only in a file's first comments.
  first.leadingComments = ownImport.node.leadingComments;
  ownImport.node.leadingComments = null;
  // Before it, since one `const` may both require the macro and run a block.
  ownImport.insertBefore(statements);
}
