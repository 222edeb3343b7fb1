#!/usr/bin/env node
// `monadic-tsc`: the project's own `tsc`, run with labelled blocks rewritten.
import Module, { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";
import type * as Classic from "./command/classic/run.js";
import { findTypeScript, INSTALL_BOTH } from "./command/find-typescript.js";
import type * as Native from "./command/native/run.js";

/** The flags of `tsc` that the API of TypeScript 7 has nothing for. */
const NEEDS_CLASSIC =
  /^--?(w|watch|diagnostics|extendedDiagnostics|explainFiles|traceResolution|generate(Trace|CpuProfile))$/i;

// As `tsc` does, where Node can. Node's declarations leave this method out.
(Module as { enableCompileCache?(): void }).enableCompileCache?.();

const load = createRequire(__filename);
const args = process.argv.slice(2);
const { main, classic, native } = findTypeScript([process.cwd(), __dirname]);
const flag = args.find((one, index) => NEEDS_CLASSIC.test(one) && args[index + 1] !== "false");

if (native && !flag) {
  // The JavaScript here is mostly Babel's, and runs for seconds. Inlining it would take more time from
  // TypeScript's own process than it saves.
  setFlagsFromString("--no-turbo-inlining");
  const { runNative }: typeof Native = load("./command/native/run.js");
  process.exitCode = runNative(native, args);
} else if (classic) {
  const { runClassic }: typeof Classic = load("./command/classic/run.js");
  runClassic(classic.directory);
} else {
  const problem = main ? `cannot drive the ${main.version} in ${main.directory}` : "found none";
  console.error(
    native
      ? `monadic-tsc ${flag} needs TypeScript 6, since the API of 7 cannot do that. Install 6 beside it: ${INSTALL_BOTH}`
      : `monadic-tsc needs TypeScript 5.9, 6 or 7.1, and ${problem}. Install one: npm install --save-dev typescript@7`,
  );
  process.exitCode = 1;
}
