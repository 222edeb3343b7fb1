// Runs the `tsc` of TypeScript 5.9 or 6, with its source patched to call `hooks.ts`.
import { readFileSync } from "node:fs";
import Module from "node:module";
import { join } from "node:path";
import { transformTscContent } from "../../volar.js";

/** `tsc` fails on any diagnostic, whatever its category. These two functions decide that. */
const JUDGES = [
  /function emitFilesAndReportErrors\(program, (reportDiagnostic),.*\{/,
  /function handleNoEmitOptions\(program,().*\{/,
];

export function runClassic(directory: string): void {
  // Volar's `runTsc` does the same, but leaves no way to reach the programs that it makes.
  const path = join(directory, "lib/_tsc.js");
  const hooks = require.resolve("./hooks.js");
  let code = transformTscContent(readFileSync(path, "utf8"), hooks, [], [], hooks);
  for (const head of JUDGES) {
    if (!head.test(code)) throw new Error(`monadic-tsc cannot patch ${path}: it has no ${head}.`);
    const hook = `require(${JSON.stringify(hooks)}).withoutWarnings`;
    code = code.replace(head, (text, print) => `${text} program = ${hook}(program, ${print});`);
  }
  // Node's declarations leave this method out.
  const tsc = new Module(path) as Module & { _compile(code: string, path: string): void };
  tsc.filename = path;
  tsc._compile(code, path);
}
