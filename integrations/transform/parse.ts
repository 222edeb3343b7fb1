import { type ParserOptions, parseSync, type TransformOptions } from "@babel/core";
import type { File } from "@babel/types";

type Plugins = NonNullable<ParserOptions["plugins"]>;

/** Syntax that needs a plugin, and that changes the reading of nothing else. */
const PROPOSALS: Plugins = [
  "decoratorAutoAccessors",
  "deferredImportEvaluation",
  "explicitResourceManagement",
  // Of the plugins that read `assert { … }`, only this one has it printed back.
  "importAssertions",
  "sourcePhaseImports",
];

function dialectOf(source: string, filename: string): Plugins {
  // In a `.ts` file `<T>value` is a cast.
  if (/\.[cm]?ts$/.test(filename)) return ["typescript"];
  if (filename.endsWith(".tsx")) return ["typescript", "jsx"];
  return /@(no)?flow\b/.test(source) ? [["flow", { all: true }], "jsx"] : ["jsx"];
}

/** Parses whatever a later tool might accept, since no config says which syntax is in use. */
export function parse(source: string, options: TransformOptions & { filename: string }): File {
  const dialect = dialectOf(source, options.filename);
  const parseWith = (plugins: Plugins, errorRecovery: boolean) =>
    parseSync(source, {
      ...options,
      sourceType: "unambiguous",
      parserOpts: {
        plugins: [...dialect, ...PROPOSALS, ...plugins],
        errorRecovery,
        allowReturnOutsideFunction: true,
        allowNewTargetOutsideFunction: true,
        allowUndeclaredExports: true,
      },
      // It is null only for a file that a config ignores, and its types leave out `errors`.
    }) as File & { errors: { reasonCode: string }[] };

  // Babel reads one kind of decorator at a time, where TypeScript lets a file mix the two.
  try {
    const file = parseWith(["decorators"], true);
    if (file.errors.every(({ reasonCode }) => reasonCode === "UnsupportedParameterDecorator")) {
      return file;
    }
  } catch {
    // A real syntax error is thrown again below.
  }
  return parseWith(["decorators-legacy"], false);
}
