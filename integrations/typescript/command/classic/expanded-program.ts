import type TS from "typescript";
import { mayCallMacro } from "../../syntax/calls.js";
import type { Compiler } from "../../syntax/compiler.js";
import { expand, mappedToSource } from "../expansion.js";
import type { CreateProgram } from "./hooks.js";

/** The text of each output, by its file's name. */
export type Outputs = Map<string, string>;

type Expansion = ReturnType<typeof expand>;

/** Kept from one program to the next, for `--watch`. */
const expansions = new WeakMap<TS.SourceFile, Expansion>();

/**
 * A program like the user's, with the macro expanded. It takes a whole program to inline a
 * `const enum`, or to know which imports are only types.
 */
export class ExpandedProgram {
  private expanded?: { program: TS.Program; files: readonly TS.SourceFile[] };

  constructor(
    private readonly ts: Compiler,
    private readonly checked: TS.Program,
    private readonly input: TS.CreateProgramOptions,
    private readonly createProgram: CreateProgram,
    private readonly sourceOf: (file: TS.SourceFile) => TS.SourceFile,
  ) {}

  /**
   * Returns the file's outputs, or the error that prevents them, or `undefined` if it has no
   * blocks.
   */
  outputsOf(file: TS.SourceFile): Outputs | Error | undefined {
    const expansion = this.expand(file);
    if (!expansion || expansion instanceof Error) return expansion;
    if (this.input.options.outFile) {
      return new Error("Blocks cannot be expanded into an `outFile`. Use `outDir`, or a bundler.");
    }
    if (!this.expanded?.files.includes(file)) {
      // A rebuild often writes one file, and should not wait for the macro to expand the rest.
      const files = this.expanded ? this.checked.getSourceFiles() : [file];
      this.expanded = { files, program: this.programWith(files) };
    }

    const { program } = this.expanded;
    const outputs: Outputs = new Map();
    const write = (name: string, text: string) =>
      void outputs.set(name, mappedToSource(name, text, expansion, this.sourceOf(file).text));
    program.emit(program.getSourceFile(file.fileName), write);
    return outputs;
  }

  private expand(file: TS.SourceFile): Expansion {
    if (!mayCallMacro(file.fileName, file.text)) return undefined;
    const source = this.sourceOf(file);
    if (!expansions.has(file)) expansions.set(file, expand(source, source !== file));
    return expansions.get(file);
  }

  private programWith(files: readonly TS.SourceFile[]): TS.Program {
    const { ts, checked, input } = this;
    const options: TS.CompilerOptions = {
      ...input.options,
      // `composite` would otherwise decide it.
      rootDir: input.options.rootDir ?? Reflect.get(checked, "getCommonSourceDirectory")(),
      noCheck: true,
      noEmitOnError: false,
      composite: false,
      declaration: false,
      declarationMap: false,
      incremental: false,
    };
    // Not the first program's host, whose caches in watch mode are for that program alone.
    const host = ts.createCompilerHost(options);
    const { getSourceFile } = host;
    const wanted = new Set(files);
    host.getSourceFile = (fileName, parsing, ...rest) => {
      const file = checked.getSourceFile(fileName);
      const expansion = file && wanted.has(file) ? this.expand(file) : undefined;
      return expansion && !(expansion instanceof Error)
        ? ts.createSourceFile(fileName, expansion.code, parsing)
        : (file ?? getSourceFile(fileName, parsing, ...rest));
    };
    const { rootNames, projectReferences } = input;
    return this.createProgram({ rootNames, projectReferences, options, host });
  }
}
