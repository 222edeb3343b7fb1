import { resolve } from "node:path";
import type TS from "typescript";
import { transform } from "../../transform/index.js";
import { chainMaps } from "../../transform/maps.js";
import { mayCallMacro } from "../syntax/calls.js";
import type { Compiler } from "../syntax/compiler.js";
import type { CreateProgram } from "./hooks.js";

/** The text of each output, by its file's name. */
export type Outputs = Map<string, string>;

type Expansion = ReturnType<typeof transform>;

/** Kept from one program to the next, for `--watch`. */
const expansions = new WeakMap<TS.SourceFile, Expansion | Error>();

const INLINE_MAP = /(?<=\n\/\/# sourceMappingURL=data:application\/json;base64,).*$/;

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
    const chain = (map: string) => mapToSource(map, expansion, this.sourceOf(file).text);
    const chainInline = (map: string) =>
      Buffer.from(chain(Buffer.from(map, "base64").toString())).toString("base64");
    const write = (name: string, text: string) =>
      void outputs.set(
        name,
        name.endsWith(".map") ? chain(text) : text.replace(INLINE_MAP, chainInline),
      );
    program.emit(program.getSourceFile(file.fileName), write);
    return outputs;
  }

  private expand(file: TS.SourceFile): Expansion | Error {
    if (!mayCallMacro(file.fileName, file.text)) return undefined;
    if (!expansions.has(file)) {
      try {
        const source = this.sourceOf(file);
        const expansion = transform(source.text, resolve(file.fileName));
        if (!expansion && source !== file) throw new Error("The macro did not expand its blocks.");
        expansions.set(file, expansion);
      } catch (error) {
        expansions.set(file, error instanceof Error ? error : new Error(String(error)));
      }
    }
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

/** Makes `tsc`'s map, which leads to the expansion, lead on to the user's `source`. */
function mapToSource(text: string, { map: first }: NonNullable<Expansion>, source: string): string {
  if (!first) return text;
  const map = JSON.parse(text);
  const { mappings, names } = chainMaps(map, first);
  return JSON.stringify({
    ...map,
    mappings,
    names,
    sourcesContent: map.sourcesContent && [source],
  });
}
