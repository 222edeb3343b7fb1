import { createRequire } from "node:module";
import { dirname, sep } from "node:path";
import { transformFromAstSync } from "@babel/core";
import macros from "babel-plugin-macros";
import { keepAsModule, MACRO, restateImports } from "./imports.js";
import { parse } from "./parse.js";

export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
  file: string;
}

export interface Options {
  /** For a tool that reads maps from comments: follow the source's own, and end with the new one. */
  inlineMap?: boolean;
  /** The map of an earlier step, to be followed. */
  inputMap?: SourceMap;
  /** For a tool that reads no map: leave each statement on its line. */
  keepLines?: boolean;
  /** Whether the output will be measured for coverage. If unset, the macro guesses. */
  coverage?: boolean;
  /** Print no warnings. */
  quiet?: boolean;
}

export interface Expansion {
  code: string;
  map?: SourceMap;
}

/** The macro of the copy that `filename` imports, since its output needs that copy's helpers. */
function macroFor(filename: string): string {
  let manifest;
  try {
    manifest = createRequire(filename).resolve(`${MACRO}/package.json`);
  } catch {
    // A virtual file, or one that reaches the package through a bundler's alias.
    manifest = require.resolve("../../../package.json");
  }
  // A folder is resolved to its `main`.
  return require.resolve(dirname(manifest) + sep);
}

export function expand(
  source: string,
  filename: string,
  { inlineMap = false, inputMap, keepLines, coverage, quiet }: Options,
): Expansion | undefined {
  const alone = { filename, configFile: false, babelrc: false, browserslistConfigFile: false };
  const text = source.replace(/^\uFEFF/, "");
  const file = parse(text, alone);
  keepAsModule(file.program);
  restateImports(file.program);

  let expanded = false;
  const onlyThisMacro = {
    isMacrosName: (name: unknown) => name === MACRO,
    resolvePath() {
      expanded = true;
      return macroFor(filename);
    },
  };
  const caller = { name: MACRO, monadicCoverage: coverage, monadicQuiet: quiet };
  const result = transformFromAstSync(file, text, {
    ...alone,
    caller,
    plugins: [[macros, onlyThisMacro]],
    cloneInputAst: false,
    compact: false,
    retainLines: keepLines,
    sourceFileName: filename,
    sourceMaps: inlineMap ? "inline" : true,
    // Babel's types leave out the booleans.
    inputSourceMap: inputMap ?? (inlineMap as unknown as undefined),
  });
  return expanded ? { code: result?.code ?? "", map: result?.map ?? undefined } : undefined;
}
