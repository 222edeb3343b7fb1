import { dirname, join, sep } from "node:path";
import { createConfigItem, type PluginObj, transformFromAstSync } from "@babel/core";
import type { File } from "@babel/types";
import macros from "babel-plugin-macros";
import { manifestFor, OWN_MANIFEST } from "./copies.js";
import { MACRO } from "./imports.js";
import type { Options } from "./options.js";
import { NO_CONFIG } from "./parse.js";
import type { SourceText } from "./source-text.js";
import type { Warning } from "./types.js";

/** The macro of the copy that `filename` imports, since its output needs that copy's helpers. */
function macroFor(filename: string): string {
  // A folder is resolved to its `main`.
  return require.resolve(dirname(manifestFor(filename) ?? OWN_MANIFEST) + sep);
}

/** One item for every file, so that Babel sets the plugin up only once. */
const ONLY_THIS_MACRO = createConfigItem([
  // Macros run as Babel enters the program. It would then walk the whole tree, for nothing.
  (): PluginObj => ({ inherits: macros, visitor: { Program: (path) => path.stop() } }),
  {
    isMacrosName: (name: unknown) => name === MACRO,
    resolvePath: (_: string, folder: string) => macroFor(join(folder, "file")),
  },
]);

/** Runs this macro, and no other, on `file`. It changes the tree in place, and gives its warnings. */
export function runMacro(
  file: File,
  { text, filename }: SourceText,
  { inputMap, keepLines, coverage, quiet }: Options,
): Warning[] {
  const caller = { name: MACRO, monadicCoverage: coverage, monadicQuiet: quiet };
  const result = transformFromAstSync(file, text, {
    ...NO_CONFIG,
    filename,
    caller,
    plugins: [ONLY_THIS_MACRO],
    cloneInputAst: false,
    code: false,
    retainLines: keepLines,
    // For the frames of errors. Babel's types leave out `false`.
    inputSourceMap: inputMap ?? (false as unknown as undefined),
  });
  const metadata: { monadic?: { warnings: Warning[] } } = Object(result?.metadata);
  return metadata.monadic?.warnings ?? [];
}
