// `tsc.ts` has Volar patch the source of `tsc`. The patched code calls this file's two exports by
// name.
import { createRequire } from "node:module";
import type { Language } from "@volar/language-core";
import { proxyCreateProgram as proxyForVolar } from "@volar/typescript/lib/node/proxyCreateProgram.js";
import { transformDiagnostic } from "@volar/typescript/lib/node/transform.js";
import type TS from "typescript";
import { extendChecker } from "../check/index.js";
import { createLanguagePlugin, setUp, type Twins } from "../language.js";
import type { Compiler } from "../syntax/compiler.js";
import { emitExpanded } from "./emit.js";

export type CreateProgram = (options: TS.CreateProgramOptions) => TS.Program;

interface Project {
  language: Language<string>;
  twins: Twins;
}

/** Goes into `.tsbuildinfo`, so that one from plain `tsc` or from another release is not reused. */
export function getLanguagePluginsVersion(): string {
  return `monadic.${createRequire(__filename)("monadic.macro/package.json").version}`;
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

  return (input) => {
    const program = createProgram(input);
    // The cast is safe: Volar has called `setup` for this project by now.
    const { language, twins } = projects.get(input.options.configFilePath) as Project;
    // The checker is extended on first use. Creating one is slow, and an up-to-date build needs
    // none.
    wrap(program, ["getSemanticDiagnostics", "getBindAndCheckDiagnostics"], (get) => {
      extendChecker(ts, program, twins);
      return get();
    });
    // Volar leaves these at their places in the twin.
    wrap(program, ["getDeclarationDiagnostics", "getProgramDiagnostics"], (get) =>
      get().flatMap((found) => transformDiagnostic(language, found, program, true) ?? []),
    );
    emitExpanded(ts, program, input, original, (file) => twins(file.fileName)?.source ?? file);
    return program;
  };
}

/** By name, since the declarations leave out the methods that incremental builds call. */
function wrap(
  program: TS.Program,
  methods: string[],
  around: (get: () => TS.Diagnostic[]) => TS.Diagnostic[],
): void {
  for (const method of methods) {
    const get: (...args: unknown[]) => TS.Diagnostic[] = Reflect.get(program, method);
    Reflect.set(program, method, (...args: unknown[]) => around(() => get(...args)));
  }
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
