// One project on TypeScript 7: the program as the user wrote it, and the same with twins in it.
import type TS from "typescript";
import type * as Sync from "typescript-7/sync";
import { CheckedFile } from "../../check/checked-file.js";
import { scopeOf } from "../../check/directives.js";
import { checkFile } from "../../check/index.js";
import { type Rewrite, rewriteParsed } from "../../rewrite/index.js";
import { mayCallMacro } from "../../syntax/calls.js";
import { writesJavaScript } from "../expansion.js";
import { type ProblemRecord, readText } from "../problem-record.js";
import { type Native, withTexts } from "./compiler.js";
import type { Config } from "./config.js";
import { Diagnostics, printable } from "./diagnostics.js";
import { asTree } from "./syntax.js";
import { nativeTypes } from "./types.js";

const NOT_CODE = /\.(d\.([cm]?ts|\w+\.ts)|json)$/;

export class Project {
  readonly fileNames: readonly string[];
  /** The text of each file that names the macro. */
  readonly users = new Map<string, string>();
  readonly twins = new Map<string, Rewrite>();
  readonly diagnostics = new Diagnostics(this.twins, (fileName) => this.sourceOf(fileName));
  /** The program that is checked. It has the twins once `rewrite` has run. */
  program: Sync.Program;
  private readonly snapshot: Sync.Snapshot;
  private readonly written: Sync.Program;

  constructor(
    private readonly native: Native,
    readonly config: Config,
  ) {
    const { fileNames: rootFiles, options, projectReferences } = config;
    // 7 would also count the errors that are only about generated code.
    const compilerOptions = { ...options, noEmitOnError: false };
    const snapshot = native.api.createSnapshot({
      createPrograms: [{ rootFiles, compilerOptions, options: { projectReferences } }],
    });
    this.snapshot = snapshot;
    this.program = this.written = snapshot.operation.createdPrograms[0];
    this.fileNames = this.written.getSourceFileNames();
    for (const fileName of this.fileNames.filter((name) => !NOT_CODE.test(name))) {
      // The disk is quicker than the pipe, but TypeScript also reads UTF-16, which has zero bytes.
      const read = readText(fileName);
      const text = read.includes("\0") ? (this.sourceOf(fileName)?.text ?? read) : read;
      if (mayCallMacro(fileName, text)) this.users.set(fileName, text);
    }
  }

  /** A file of the program, as the user wrote it. */
  sourceOf(fileName: string): TS.SourceFile | undefined {
    const file = fileName ? this.written.getSourceFile(fileName) : undefined;
    return file && asTree(file);
  }

  withTexts(texts: [fileName: string, text: string][]): Sync.Program {
    return withTexts(this.snapshot, this.written, texts);
  }

  rewrite(): void {
    // With a syntax error `tsc` checks no types, and it is best reported from the user's own text.
    const broken = new Set<unknown>(
      this.written.getSyntacticDiagnostics().map((one) => one.fileName),
    );
    for (const fileName of this.users.keys()) {
      const source = !broken.has(fileName) && this.sourceOf(fileName);
      const twin = source && rewriteParsed(this.native.ts, source);
      if (twin) this.twins.set(fileName, twin);
    }
    this.program = this.withTexts([...this.twins].map(([name, { text }]) => [name, text]));
  }

  /** In the stages of `tsc`, each of which runs only if the one before found nothing. */
  check(problems: ProblemRecord): Sync.Diagnostic[] {
    const { program, diagnostics } = this;
    let found = program.getSyntacticDiagnostics();
    if (found.length === 0) {
      found = [...program.getProgramDiagnostics(), ...program.getGlobalDiagnostics()];
    }
    if (found.length > 0) return diagnostics.mapped(found);
    // Checking can find a global type missing.
    return [...this.checkTypes(problems), ...diagnostics.mapped(program.getGlobalDiagnostics())];
  }

  dispose(): void {
    this.snapshot.dispose();
  }

  private checkTypes(problems: ProblemRecord): Sync.Diagnostic[] {
    const { program, diagnostics, config } = this;
    const { ts } = this.native;
    const { checkJs, noCheck, noEmit, emitDeclarationOnly } = config.options;
    const options = { checkJs, noCheck, noEmit, emitDeclarationOnly };
    const all = program.getSemanticDiagnostics();

    const files = this.fileNames.filter((name) => !NOT_CODE.test(name));
    const trees = files.flatMap((name) => program.getSourceFile(name) ?? []).map(asTree);
    const typed = trees.filter((tree) => scopeOf(ts, tree, options) === "all");
    const types = nativeTypes(ts, program.getProject().checker, typed);

    const byFile = new Map(files.map((name): [unknown, Sync.Diagnostic[]] => [name, []]));
    for (const diagnostic of all) byFile.get(diagnostic.fileName)?.push(diagnostic);
    const checked = trees.flatMap((tree) => {
      const { fileName } = tree;
      const file = new CheckedFile(ts, types, tree, this.twins.get(fileName));
      const suggest = () => program.getSuggestionDiagnostics(fileName);
      const found = diagnostics.ofFile(fileName, byFile.get(fileName) ?? [], suggest);
      return checkFile(file, found, {
        options,
        isStrict: config.isStrict,
        writesJavaScript: writesJavaScript(options),
        problemsIn: (text, name) => problems.problemsIn(text, name),
      }).map((one) => printable({ ...one, file: file.source }));
    });
    return [...checked, ...diagnostics.mapped(all.filter(({ fileName }) => !byFile.has(fileName)))];
  }
}
