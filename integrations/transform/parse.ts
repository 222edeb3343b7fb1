// Parses a file with Babel, with no config. It also works around two kinds of decorator that
// TypeScript accepts and Babel does not.
import { type ParserOptions, parseSync, types as t } from "@babel/core";
import type { File, Node } from "@babel/types";
import { wrap } from "../../macro/syntax/nodes.js";
import type { Language } from "./languages.js";
import { rangeOf } from "./source-text.js";

type Plugins = NonNullable<ParserOptions["plugins"]>;

export const NO_CONFIG = { configFile: false, babelrc: false, browserslistConfigFile: false };

/** Syntax that needs a plugin, and that changes the reading of nothing else. */
const PROPOSALS: Plugins = [
  "decoratorAutoAccessors",
  "deferredImportEvaluation",
  "deprecatedImportAssert",
  "explicitResourceManagement",
  "sourcePhaseImports",
];

function pluginsFor(language: Language, source: string): Plugins {
  if (language === "ts") return ["typescript"];
  if (language === "tsx") return ["typescript", "jsx"];
  return /@(no)?flow\b/.test(source) ? [["flow", { all: true }], "jsx"] : ["jsx"];
}

/** Parses whatever a later tool might accept, since no config says which syntax is in use. */
export function parse(
  source: string,
  filename: string,
  language: Language,
  sourceType: "module" | "unambiguous" = "unambiguous",
): File {
  const parseWith = (text: string, decorators: Plugins[number], errorRecovery: boolean) =>
    parseSync(text, {
      ...NO_CONFIG,
      filename,
      sourceType,
      parserOpts: {
        plugins: [...pluginsFor(language, source), ...PROPOSALS, decorators],
        errorRecovery,
        allowReturnOutsideFunction: true,
        allowNewTargetOutsideFunction: true,
        allowUndeclaredExports: true,
      },
      // The cast is safe: it is null only for a file that a config ignores, and its types leave out
      // `errors`.
    }) as File & { errors: { reasonCode: string }[] };

  return withDecoratedRests(source, (text) => {
    // Babel reads one kind of decorator at a time, where TypeScript lets a file mix the two.
    try {
      const file = parseWith(text, "decorators", true);
      if (file.errors.every(({ reasonCode }) => reasonCode === "UnsupportedParameterDecorator")) {
        return file;
      }
    } catch (error) {
      // Any other syntax error is thrown again below.
      if (unexpectedDots(text, error) !== undefined) throw error;
    }
    return parseWith(text, "decorators-legacy", false);
  });
}

/** The offset of the `...` that a syntax error points at, if it does. */
function unexpectedDots(text: string, error: unknown): number | undefined {
  const { pos } = Object(error);
  return typeof pos === "number" && text.startsWith("...", pos) ? pos : undefined;
}

/** Babel cannot parse `m(@D() ...rest)`. So it is given `m(@D()    rest)`, and the tree is corrected. */
function withDecoratedRests(text: string, parseText: (text: string) => File): File {
  try {
    return parseText(text);
  } catch (error) {
    const dots = unexpectedDots(text, error);
    if (dots === undefined) throw error;
    const file = withDecoratedRests(`${text.slice(0, dots)}   ${text.slice(dots + 3)}`, parseText);
    const parameter = decoratedParameterAt(file, dots);
    if (!parameter) throw error;
    wrap(parameter, ({ typeAnnotation, ...argument }) => {
      const { start, end, loc } = argument;
      return { type: "RestElement", argument, typeAnnotation, start, end, loc };
    });
    return file;
  }
}

function decoratedParameterAt(file: File, offset: number) {
  let found: Extract<Node, { type: "Identifier" | `${"Array" | "Object"}Pattern` }> | undefined;
  t.traverseFast(file, (node) => {
    if (!t.isIdentifier(node) && !t.isArrayPattern(node) && !t.isObjectPattern(node)) return;
    const decorator = node.decorators?.at(-1);
    if (decorator && rangeOf(decorator).end <= offset && offset < rangeOf(node).end) found = node;
  });
  return found;
}
