// `run.ts` patches the source of `tsc`. The patched code calls this file's exports by name.
import type { Language } from "@volar/language-core";
import type TS from "typescript";
import { checkInProgram, extendChecker } from "../../check/classic.js";
import { isStrictIn } from "../../check/index.js";
import { isOwnWarning } from "../../check/reports.js";
import { createLanguagePlugin, setUp, type Twins } from "../../language.js";
import type { Compiler } from "../../syntax/compiler.js";
import { proxyCreateProgram as proxyForVolar, transformDiagnostic } from "../../volar.js";
import { writesJavaScript } from "../expansion.js";
import { ProblemRecord, readBuildInfo, RELEASE } from "../problem-record.js";
import { emitExpanded } from "./emit.js";

export type CreateProgram = (options: TS.CreateProgramOptions) => TS.Program;

interface Project {
  language: Language<string>;
  twins: Twins;
}

/** That of the latest program. `tsc` is done with one before it makes the next. */
let record: ProblemRecord | undefined;

/** Goes into `.tsbuildinfo`. */
export function getProblemRecord(): ProblemRecord | undefined {
  return record;
}

/** Keeps a `.tsbuildinfo` from being reused if it is from `tsc`, another release or other settings. */
export function getLanguagePluginsVersion(_: unknown, options: TS.CompilerOptions): string {
  const { isStrict, writesJavaScript } = settingsOf(options);
  return `monadic.${RELEASE}${isStrict ? ".strict" : ""}${writesJavaScript ? ".emit" : ""}`;
}

function settingsOf(options: TS.CompilerOptions) {
  return { isStrict: isStrictIn(options.plugins), writesJavaScript: writesJavaScript(options) };
}

/** A view of a program, or of a builder, that has no warnings. It hands them to `print`. */
export function withoutWarnings<P extends TS.Program | TS.BuilderProgram>(
  program: P,
  print?: TS.DiagnosticReporter,
): P {
  const getSemanticDiagnostics: P["getSemanticDiagnostics"] = (...args) => {
    const found = program.getSemanticDiagnostics(...args);
    for (const warning of found.filter(isOwnWarning).sort(byPlace)) print?.(warning);
    return found.filter((diagnostic) => !isOwnWarning(diagnostic));
  };
  return { ...program, getSemanticDiagnostics };
}

/** `scope` looks a name up among `tsc`'s own variables. */
export function proxyCreateProgram(
  scope: Compiler,
  original: typeof TS.createProgram,
): CreateProgram {
  const ts = withCachedLookUps(scope);
  const projects = new Map<unknown, Project>();
  const createProgram = proxyForVolar(ts, original, (_, { options }) => ({
    // With a syntax error `tsc` checks no types, and it is best reported from the user's own text.
    languagePlugins: [createLanguagePlugin(ts, isWellFormed)],
    setup: (language) =>
      void projects.set(options.configFilePath, { language, twins: setUp(language) }),
  }));

  const records = new Map<unknown, ProblemRecord>();
  function recordFor({ options, rootNames }: TS.CreateProgramOptions): ProblemRecord {
    const known = records.get(options.configFilePath);
    if (known) return known;
    const saved = readBuildInfo(ts.getTsBuildInfoEmitOutputFilePath(options));
    const created = new ProblemRecord(saved.monadicProblems);
    if (!options.listFilesOnly && !options.noCheck) created.startOn(rootNames);
    records.set(options.configFilePath, created);
    return created;
  }

  return (input) => {
    const problems = (record = recordFor(input));
    const program = createProgram(input);
    // The cast is safe: Volar has called `setup` for this project by now.
    const { language, twins } = projects.get(input.options.configFilePath) as Project;
    const sourceOf = (file: TS.SourceFile) => twins(file.fileName)?.source ?? file;
    const settings = {
      ...settingsOf(input.options),
      problemsIn: problems.problemsIn.bind(problems),
    };
    const toSource = (found: TS.Diagnostic) =>
      transformDiagnostic(language, found, program, true) ?? [];
    // The checker is extended on first use. Creating one is slow, and an up-to-date build needs
    // none.
    wrap(program, ["getSemanticDiagnostics", "getBindAndCheckDiagnostics"], (get, target) => {
      extendChecker(ts, program, twins);
      // All the types first, so that the macro has the most time on its own thread.
      const trees = target ? [target] : program.getSourceFiles();
      return trees
        .map((tree) => ({ tree, found: get(tree) }))
        .flatMap(({ tree, found }) =>
          // Ours are in place already, but Volar must give their file its text back, for a code frame.
          checkInProgram(ts, program, tree, twins, found, settings).flatMap(toSource),
        );
    });
    // Volar leaves these at their places in the twin.
    wrap(program, ["getDeclarationDiagnostics", "getProgramDiagnostics"], (get, target) =>
      get(target).flatMap(toSource),
    );
    emitExpanded(ts, program, input, original, sourceOf);
    return program;
  };
}

type GetDiagnostics = (file?: TS.SourceFile) => TS.Diagnostic[];

/** By name, since the declarations leave out the methods that incremental builds call. */
function wrap(
  program: TS.Program,
  methods: string[],
  around: (get: GetDiagnostics, target?: TS.SourceFile) => TS.Diagnostic[],
): void {
  for (const method of methods) {
    const get: GetDiagnostics = Reflect.get(program, method);
    Reflect.set(program, method, (target?: TS.SourceFile) => around(get, target));
  }
}

function byPlace(a: TS.Diagnostic, b: TS.Diagnostic): number {
  const [first = "", second = ""] = [a.file?.fileName, b.file?.fileName];
  return first === second ? (a.start ?? 0) - (b.start ?? 0) : first < second ? -1 : 1;
}

function isWellFormed(source: TS.SourceFile): boolean {
  return Reflect.get(source, "parseDiagnostics").length === 0;
}

/** Each look-up in `scope` is an `eval`, which is slow. */
function withCachedLookUps(scope: Compiler): Compiler {
  const known: Compiler = Object.create(
    new Proxy(scope, {
      get(_, name) {
        const value = Reflect.get(scope, name);
        if (value !== undefined) Object.defineProperty(known, name, { value });
        return value;
      },
    }),
  );
  return known;
}
