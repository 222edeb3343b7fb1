// Prints what `tsc` would.
import type * as Sync from "typescript-7/sync";
import { ERROR } from "../../check/reports.js";
import type { Outcome } from "./build-info.js";
import { hasErrors } from "./compile.js";
import type { Native } from "./compiler.js";

/** 7 parses these options, though its declarations leave them out. */
interface Printing {
  pretty?: boolean;
  listEmittedFiles?: boolean;
  listFiles?: boolean;
}

/** Warnings come first, as on TypeScript 6. */
export function printDiagnostics(
  { sync, api }: Native,
  found: readonly Sync.Diagnostic[],
  options: object,
): void {
  const { pretty = process.stdout.isTTY && !process.env.NO_COLOR }: Printing = options;
  const sorted = sync.sortAndDeduplicateDiagnostics(found);
  const errors = sorted.filter(({ category }) => category === ERROR);
  const all = [...sorted.filter(({ category }) => category !== ERROR), ...errors];
  const format = pretty ? sync.formatDiagnosticsWithColorAndContext : sync.formatDiagnostics;
  process.stdout.write(format(all, api));
  if (pretty && errors.length > 0) {
    console.log(`\nFound ${errors.length} error${errors.length === 1 ? "" : "s"}.\n`);
  }
}

/** Gives the exit status. */
export function printOutcome(
  native: Native,
  { diagnostics, outputs, isSkipped }: Outcome,
  fileNames: readonly string[],
  options: object,
): number {
  const { listEmittedFiles, listFiles }: Printing = options;
  printDiagnostics(native, diagnostics, options);
  if (listEmittedFiles) for (const name of outputs) console.log(`TSFILE: ${name}`);
  if (listFiles) for (const name of fileNames) console.log(name);
  return hasErrors(diagnostics) ? (isSkipped ? 1 : 2) : 0;
}
