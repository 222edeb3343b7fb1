// Makes the `tsc` of TypeScript 5.9 and 6 write compiled JavaScript, as `expansion.ts` describes.
import type TS from "typescript";
import type { Compiler } from "../../syntax/compiler.js";
import { JAVASCRIPT, refusalFor } from "../expansion.js";
import { ExpandedProgram, type Outputs } from "./expanded-program.js";
import type { CreateProgram } from "./hooks.js";

const UNMATCHED = new Error("TypeScript did not emit its expansion under the same name.");

/** `sourceOf` gives a file of the program as the user wrote it. */
export function emitExpanded(
  ts: Compiler,
  program: TS.Program,
  input: TS.CreateProgramOptions,
  createProgram: CreateProgram,
  sourceOf: (file: TS.SourceFile) => TS.SourceFile,
): void {
  const expanded = new ExpandedProgram(ts, program, input, createProgram, sourceOf);
  const { emit } = program;

  program.emit = (target, writeFile = input.host?.writeFile, ...rest) => {
    const outputs = new Map<TS.SourceFile, Outputs | Error | undefined>();
    const refusals = new Map<TS.SourceFile, Error>();
    const withheld = new Set<string>();
    const write: TS.WriteFileCallback = (name, text, byteOrderMark, onError, files = [], data) => {
      // `files` are transformed copies of the program's.
      const inputs = files.flatMap(({ fileName }) => program.getSourceFile(fileName) ?? []);
      for (const file of JAVASCRIPT.test(name) ? inputs : []) {
        if (!outputs.has(file)) outputs.set(file, expanded.outputsOf(file));
        const output = outputs.get(file);
        if (!output) continue;
        const replacement = output instanceof Error ? undefined : output.get(name);
        if (replacement === undefined) withheld.add(name);
        else text = replacement;
        if (withheld.has(name)) refusals.set(file, output instanceof Error ? output : UNMATCHED);
      }
      if (!withheld.has(name)) writeFile?.(name, text, byteOrderMark, onError, files, data);
    };

    const result = emit(target, write, ...rest);
    if (withheld.size === 0) return result;
    return {
      ...result,
      emitSkipped: true,
      diagnostics: [...result.diagnostics, ...[...refusals].map((entry) => refusal(...entry))],
      emittedFiles: result.emittedFiles?.filter((name) => !withheld.has(name)),
    };
  };

  function refusal(file: TS.SourceFile, error: Error): TS.Diagnostic {
    // Asked for by path, a file gets the user's text back from Volar, for the code frame.
    const shown = program.getSourceFileByPath(Reflect.get(file, "path")) ?? file;
    return refusalFor(shown, sourceOf(file).text, error);
  }
}
