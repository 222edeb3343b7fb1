// The macro's work on one file: find the blocks, compile each, and run the passes of `finish/`.
import type { MacroParams } from "babel-plugin-macros";
import { warnOfLabels } from "../check/mistakes/index.js";
import { compile } from "../compile.js";
import { hideFromCoverage } from "../finish/coverage.js";
import { restoreNames } from "../finish/names.js";
import { callerOptionsOf } from "./caller.js";
import { markMacros, otherMacros, runOthersFirst } from "./other-macros.js";
import { findCalls, importsOfMacro } from "../read/calls.js";
import { SourceFile } from "./source-file.js";
import type { Binding } from "../syntax/imports.js";

/** Expands every block of a file, and imports the helpers that they need. */
export function expandFile(params: MacroParams): void {
  const file = new SourceFile(params);
  let imports = importsOfMacro(file, params);
  if (imports[0] && runOthersFirst(file, params, imports[0])) {
    // The other macros may have moved blocks, so the references to this one are looked up again.
    imports = imports.flatMap(
      ({ path, identifier }) => path.scope.getBinding(identifier.name) ?? [],
    );
  }
  const [imported] = imports;
  const calls = findCalls(file, imports);
  if (!imported || calls.length === 0) return;

  markMacros(otherMacros(file));
  const blocks = calls.map((call) => ({ call, cx: file.blockContext(call, imported) }));
  for (const { call, cx } of blocks) warnOfLabels(cx, call);
  for (const { call, cx } of blocks) compile(cx, call);
  file.placeDeclarations();

  const cx = file.fileContext();
  if (file.hasNamesToRestore) restoreNames(cx, file.program.node);
  if (callerOptionsOf(file.babelFile).measuresOutput) hideFromCoverage(cx, file.program.node);
  file.importHelpers(imported);
  // Other plugins, and the TypeScript preset's removal of unused imports, rely on fresh bindings.
  if (!isLastToUseBindings(file, imports)) file.crawl();
  file.reporter.flush();
}

/** True if no other plugin or macro will read the file's bindings, which are slow to rebuild. */
function isLastToUseBindings(file: SourceFile, imports: Binding[]): boolean {
  const { plugins, presets, ast } = file.babelFile.opts;
  const statements = new Set(imports.map(({ path }) => path.parent));
  const isOneImport = statements.size === 1 && imports[0]?.kind === "module";
  return (
    plugins?.length === 1 &&
    !presets?.length &&
    !ast &&
    isOneImport &&
    otherMacros(file).length === 0
  );
}
