// Tests whether a fix changes what a block means. It applies the fix to a copy of the text, parses
// that, and compares the outlines (see `outline.ts`) from before and after.
import { extname } from "node:path";
import { Linter, type Rule, type SourceCode } from "eslint";
import { PACKAGE } from "./blocks.js";
import { isComponent } from "./components.js";
import { meansTheSame, type Outline, outlineOf } from "./outline.js";
import { rangeOf } from "./steps.js";

/** A test of whether a fix leaves the outline of the file's blocks as it was. */
export function keepsMeaning(context: Rule.RuleContext): (fix: Rule.Fix) => boolean {
  const { text } = context.sourceCode;
  const outlines = new Map<string, Outline | undefined>();

  function compare(
    { range: [from, to], text: replacement }: Rule.Fix,
    { imports, start, end }: Excerpt,
  ): boolean | undefined {
    const original = imports + text.slice(start, end);
    if (!outlines.has(original)) outlines.set(original, outlineOfText(original, context));
    const before = outlines.get(original);
    if (!before) return undefined;
    const fixed = imports + text.slice(start, from) + replacement + text.slice(to, end);
    const after = outlineOfText(fixed, context);
    return after !== undefined && meansTheSame(before, after);
  }

  // An excerpt is tried first, since it is quicker. The whole file is used if the excerpt does not
  // parse alone, and for a component, whose parser would read an excerpt as markup.
  return (fix) =>
    (isComponent(context.filename)
      ? undefined
      : compare(fix, excerptFor(fix, context.sourceCode))) ??
    compare(fix, { imports: "", start: 0, end: text.length }) ??
    false;
}

interface Excerpt {
  imports: string;
  start: number;
  end: number;
}

/**
 * The top-level statements that a fix touches, and the macro's imports. To parse the whole file for
 * each fix would take seconds.
 */
function excerptFor({ range: [from, to] }: Rule.Fix, { ast, text }: SourceCode): Excerpt {
  const ranges = ast.body.map(rangeOf);
  const touched = ranges.filter(([start, end]) => start <= to && from <= end);
  const imports = ranges
    .filter((range) => !touched.includes(range))
    .map((range) => `${text.slice(...range)};\n`)
    .filter((statement) => statement.includes(PACKAGE))
    .join("");
  const bounds = [from, to, ...touched.flat()];
  return { imports, start: Math.min(...bounds), end: Math.max(...bounds) };
}

/** Parses as the user's config does. Gives nothing for a syntax error. */
function outlineOfText(
  text: string,
  { languageOptions, filename }: Rule.RuleContext,
): Outline | undefined {
  // Type information is turned off, or typescript-eslint would type-check every copy.
  const untyped = { project: false, projectService: false, programs: null };
  const config: Linter.Config = {
    files: ["**/*.*"],
    languageOptions: {
      ...languageOptions,
      parserOptions: { ...languageOptions.parserOptions, ...untyped },
    },
    linterOptions: { noInlineConfig: true },
  };
  const linter = new Linter();
  const messages = linter.verify(text, config, `copy${extname(filename) || ".js"}`);
  return messages.some(({ fatal }) => fatal) ? undefined : outlineOf(linter.getSourceCode());
}
