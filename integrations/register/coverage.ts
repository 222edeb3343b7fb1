// `node --test` works out its coverage in another process, so where it will be wrong, all that can be
// done here is to warn. From Node 22 it reads source maps only with `--enable-source-maps`, and without
// them it often reports 100%. Node 20 always reads them, but miscounts the ends of lines.
import { basename } from "node:path";

let hasWarned = false;

/** What the user must change, if Node is measuring coverage and will get it wrong. */
function fixForCoverage(): string | undefined {
  const { NODE_V8_COVERAGE = "", NODE_OPTIONS = "" } = process.env;
  // Other tools, such as c8, name their own folder, and read the maps themselves.
  if (!basename(NODE_V8_COVERAGE).startsWith("node-coverage-")) return undefined;
  if (parseInt(process.versions.node) < 22) {
    return "Use Node 22 or later, with --enable-source-maps.";
  }
  const flags = [...process.execArgv, ...NODE_OPTIONS.split(" ")];
  return flags.includes("--enable-source-maps") ? undefined : "Add --enable-source-maps.";
}

export function warnOfWrongCoverage(filename: string): void {
  const fix = hasWarned ? undefined : fixForCoverage();
  if (!fix) return;
  hasWarned = true;
  console.warn(
    `monadic.macro: the coverage of ${filename}, and of every file with blocks, will be wrong. ${fix}`,
  );
}
