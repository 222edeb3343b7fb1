// Connects the checks to TypeScript 5.9 and 6, where Volar maps a twin's errors to the source.
import type TS from "typescript";
import type { Twin, Twins } from "../language.js";
import { type Compiler, rangeOf, walk } from "../syntax/compiler.js";
import { CheckedFile } from "./checked-file.js";
import { checkFile, type Settings } from "./index.js";
import { translateAll, UNREACHABLE } from "./translate.js";
import { typesOf } from "./types.js";

/** The declarations leave these out. */
interface Checker extends TS.TypeChecker {
  /** Where a program gets a file's type errors. */
  getDiagnostics(file: TS.SourceFile, ...rest: unknown[]): TS.Diagnostic[];
  getSuggestionDiagnostics(file: TS.SourceFile): TS.Diagnostic[];
}

const extended = new WeakSet<TS.TypeChecker>();

/** Patches the checker so that its errors are about the user's code, before a program caches them. */
export function extendChecker(ts: Compiler, program: TS.Program, twins: Twins): void {
  const checker = program.getTypeChecker() as Checker;
  if (extended.has(checker)) return;
  extended.add(checker);

  const { getDiagnostics } = checker;
  checker.getDiagnostics = (file, ...rest) => {
    const found = getDiagnostics(file, ...rest);
    const twin = twins(file.fileName);
    if (!twin) return found;
    const corrected = (all: TS.Diagnostic[]) =>
      all.filter((one) => one.file === file).map((one) => outOfPadding(twin, widened(ts, one)));
    return [
      ...found.filter((one) => one.file !== file),
      ...translateAll(twin, corrected(found), () =>
        corrected(checker.getSuggestionDiagnostics(file)),
      ),
    ];
  };
}

/** TypeScript 5.9 marks only the keyword of a `return` that is unreachable. */
function widened(ts: Compiler, found: TS.Diagnostic): TS.Diagnostic {
  const { file, code, start = 0 } = found;
  if (!file || code !== UNREACHABLE) return found;
  let { length = 0 } = found;
  walk(ts, file, (node) => {
    if (ts.isReturnStatement(node) && rangeOf(ts, file.text, node).start === start) {
      length = Math.max(length, node.end - start);
    }
    return node.pos <= start && start < node.end;
  });
  return { ...found, length };
}

/**
 * Volar pads the twin with blanks (see `Twin`), and fills them with the source to print code
 * frames. An error at the file's first token then lands in the padding, and has to be moved.
 */
export function outOfPadding<D extends TS.Diagnostic>({ source, pieces }: Twin, found: D): D {
  const { start = 0, length = 0 } = found;
  const [first] = pieces;
  const padding = source.text.length;
  if (!first || start >= padding) return found;
  const shift = first.start - first.source.start;
  return {
    ...found,
    start: start + shift,
    length: length - (start + length > padding ? shift : 0),
  };
}

/** `found` is what TypeScript says of `tree`, once Volar has mapped it. */
export function checkInProgram(
  ts: Compiler,
  program: TS.Program,
  tree: TS.SourceFile,
  twins: Twins,
  found: readonly TS.Diagnostic[],
  settings: Omit<Settings, "options">,
): TS.Diagnostic[] {
  const types = typesOf(ts, program.getTypeChecker());
  const file = new CheckedFile(ts, types, tree, twins(tree.fileName));
  return checkFile(file, found, { ...settings, options: program.getCompilerOptions() });
}
