// Runs the `tsc` of TypeScript 5.9 or 6, with its source patched to call `hooks.ts`.
import { readFileSync } from "node:fs";
import Module from "node:module";
import { join } from "node:path";
import { transformTscContent } from "../../volar.js";

/** The head of a function of `tsc`, and a statement to start it with. */
const PATCHES: [RegExp, (hooks: string) => string][] = [
  // `tsc` fails on any diagnostic, whatever its category. These two functions decide that.
  [
    /function emitFilesAndReportErrors\(program, reportDiagnostic,.*\{/,
    (hooks) => `program = ${hooks}.withoutWarnings(program, reportDiagnostic);`,
  ],
  [
    /function handleNoEmitOptions\(program,.*\{/,
    (hooks) => `program = ${hooks}.withoutWarnings(program);`,
  ],
  [
    /function getBuildInfoText\(buildInfo\) \{/,
    (hooks) => `buildInfo.monadicProblems = ${hooks}.getProblemRecord();`,
  ],
];

export function runClassic(directory: string): void {
  // Volar's `runTsc` does the same, but leaves no way to reach the programs that it makes.
  const path = join(directory, "lib/_tsc.js");
  const hooks = require.resolve("./hooks.js");
  let code = transformTscContent(readFileSync(path, "utf8"), hooks, [], [], hooks);
  for (const [head, statement] of PATCHES) {
    if (!head.test(code)) throw new Error(`monadic-tsc cannot patch ${path}: it has no ${head}.`);
    code = code.replace(head, (text) => text + statement(`require(${JSON.stringify(hooks)})`));
  }
  // Node's declarations leave this method out.
  const tsc = new Module(path) as Module & { _compile(code: string, path: string): void };
  tsc.filename = path;
  tsc._compile(code, path);
}
