// Adds this package's errors to TypeScript's checker, and maps the checker's errors from a twin
// back to the user's code.
import type TS from "typescript";
import type { Twins } from "../language.js";
import { mayCallMacro } from "../syntax/calls.js";
import type { Compiler } from "../syntax/compiler.js";
import { findLostValues } from "./lost-values.js";
import { errorAt } from "./reports.js";
import { translate } from "./translate.js";
import { mayCallFrom } from "./unrun-actions.js";

interface Checker extends TS.TypeChecker {
  /** Left out of the declarations. It is where a program gets a file's type errors. */
  getDiagnostics(file: TS.SourceFile, ...rest: unknown[]): TS.Diagnostic[];
}

const extended = new WeakSet<TS.TypeChecker>();

/**
 * Patches the checker so that it reports our errors along with its own. Then `@ts-expect-error`,
 * `checkJs`, `noEmitOnError` and incremental builds treat them like any other error.
 */
export function extendChecker(ts: Compiler, program: TS.Program, twins: Twins): void {
  const checker = program.getTypeChecker() as Checker;
  if (extended.has(checker)) return;
  extended.add(checker);

  const { getDiagnostics } = checker;
  checker.getDiagnostics = (file, ...rest) => {
    const found = getDiagnostics(file, ...rest);
    if (!mayCallMacro(file.fileName, file.text) && !mayCallFrom(file)) return found;
    const twin = twins(file.fileName);
    const all = [...found, ...findLostValues(ts, checker, file, twin)];
    if (!twin) return all;
    return [
      ...all.flatMap((diagnostic) =>
        diagnostic.file === file ? translate(twin, diagnostic) : diagnostic,
      ),
      ...twin.pieces.flatMap((piece) => (piece.error ? errorAt(ts, file, piece, piece.error) : [])),
    ];
  };
}
