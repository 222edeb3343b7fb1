import { createRequire } from "node:module";
import { dirname } from "node:path";
import { findCalls, isLabelled, mayCallMacro } from "../typescript/syntax/calls.js";
import type { Compiler } from "../typescript/syntax/compiler.js";

/**
 * True if any file that `tsc` would check has a labelled block. `library` is TypeScript's folder.
 */
export function hasLabelledBlock(library: string, tsconfig: string): boolean {
  const ts: Compiler = createRequire(__filename)(library);
  // Next writes a missing tsconfig.json, and reports a broken one.
  const { config = {} } = ts.readConfigFile(tsconfig, ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, dirname(tsconfig));

  // A program also finds the files that are only imported, such as a workspace's. It is quick
  // without the declaration files, which are most of its text and can hold no block.
  const host = ts.createCompilerHost(options, true);
  const { getSourceFile } = host;
  host.getSourceFile = (fileName, ...rest) =>
    /\.d\.[cm]?ts$/.test(fileName) ? undefined : getSourceFile(fileName, ...rest);
  return ts
    .createProgram(fileNames, options, host)
    .getSourceFiles()
    .some((file) => mayCallMacro(file.fileName, file.text) && findCalls(ts, file).some(isLabelled));
}
