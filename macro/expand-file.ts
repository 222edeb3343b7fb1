import type { NodePath } from "@babel/core";
import type { MacroParams } from "babel-plugin-macros";
import { compile } from "./compile.js";
import { SourceFile } from "./source-file.js";
import { findCalls } from "./read/calls.js";

/** Expands every block of a file, and imports the helpers that they need. */
export function expandFile(params: MacroParams): void {
  const file = new SourceFile(params);
  const { calls, imported } = findCalls(file, params);
  if (!imported || calls.length === 0) return;

  // Inner blocks go first, so that an outer one sees nothing but plain JavaScript inside it.
  const depthOf = (path: NodePath): number => path.getAncestry().length;
  const inOrder = calls
    .map((call) => ({ call, depth: depthOf(call.path) }))
    .sort((a, b) => b.depth - a.depth);
  for (const { call } of inOrder) compile(file.blockContext(call.path, imported), call);

  file.importHelpers(imported);
  file.placeDeclarations();
  // Other macros, and the TypeScript preset's removal of unused imports, rely on fresh bindings.
  file.program.scope.crawl();
}
