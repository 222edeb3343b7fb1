// Adds this package's errors and warnings to TypeScript's own, for one file. The editor and the
// command, on any version of TypeScript, all come through here.
import type TS from "typescript";
import type { Problem } from "../../transform/problems.js";
import { namesMacro } from "../syntax/calls.js";
import { contains, type Range, walk } from "../syntax/compiler.js";
import { blocksIn } from "./blocks.js";
import type { CheckedFile } from "./checked-file.js";
import { directiveOver, scopeOf } from "./directives.js";
import { findDroppedActions } from "./dropped-actions.js";
import { findLostValues } from "./lost-values.js";
import { diagnosticAt, ERROR, problemOf, refusalOf, reportOf, WARNING } from "./reports.js";
import { findBoundPromises, findIgnoredResults, findObjectGuards } from "./steps.js";
import { findUnrunActions } from "./unrun-actions.js";

const PLUGIN = "monadic.macro/typescript";

const UNUSED_DIRECTIVE = 2578;
/** An argument of the wrong type, no overload that matches, and two for a `yield*` of no iterable. */
const REFUSALS = [2345, 2769, 2488, 2504];

export interface Settings {
  options: TS.CompilerOptions;
  /** Whether warnings are errors. */
  isStrict: boolean;
  /** Whether a build error will keep JavaScript from being written. */
  writesJavaScript: boolean;
  /** Gives the macro's own errors and warnings. */
  problemsIn(text: string, fileName: string): Problem[];
}

export function isStrictIn(plugins: unknown): boolean {
  return Array.isArray(plugins) && plugins.some((one) => one?.name === PLUGIN && one.strict);
}

/** `found` is what TypeScript says of the file, at its places in the user's text. So is the result. */
export function checkFile(
  file: CheckedFile,
  found: readonly TS.Diagnostic[],
  settings: Settings,
): TS.Diagnostic[] {
  const { ts, tree, text, source } = file;
  const scope = scopeOf(ts, source, settings.options);
  if (scope === "nothing") return [...found];

  const typed = scope === "all" ? findTypedProblems(file, found) : [];
  const macro = settings.problemsIn(text, tree.fileName);
  const usedDirectives: Range[] = [];
  const own = withoutRepeats([...typed, ...macro]).filter(({ start }) => {
    const directive = directiveOver(text, start);
    if (directive) usedDirectives.push(directive);
    return !directive;
  });

  const added = own.map((problem) => {
    const isRefusal = settings.writesJavaScript && !problem.isWarning && macro.includes(problem);
    const report = isRefusal ? refusalOf(problem.reason) : reportOf(problem);
    return diagnosticAt(
      tree,
      problem,
      report,
      problem.isWarning && !settings.isStrict ? WARNING : ERROR,
    );
  });
  const isReplaced = ({ code, start = -1 }: TS.Diagnostic): boolean => {
    const holds = (range: Range) => contains(range, { start, end: start });
    if (code === UNUSED_DIRECTIVE) return usedDirectives.some(holds);
    return own.some((problem) =>
      problem.code === "monadic/bound-promise"
        ? REFUSALS.includes(code) && problem.start === start
        : // The types and the macro can both see that a monad has no guard, or no async block.
          reportOf(problem).code === code && holds(problem),
    );
  };
  return [...found.filter((diagnostic) => !isReplaced(diagnostic)), ...added];
}

function findTypedProblems(file: CheckedFile, found: readonly TS.Diagnostic[]): Problem[] {
  const refused = found.filter(({ code }) => REFUSALS.includes(code));
  const isRefused = (node: TS.Node) =>
    refused.some((one) => one.start === file.rangeOf(node)?.start);

  const blocks = namesMacro(file.text) ? blocksIn(file) : [];
  const mistakes = blocks.flatMap((block) => [
    ...findLostValues(file, block),
    ...findIgnoredResults(file, block),
    ...findObjectGuards(file, block),
    ...findBoundPromises(file, block, isRefused),
  ]);
  walk(file.ts, file.tree, (node) => {
    mistakes.unshift(...findUnrunActions(file, blocks, node));
    mistakes.push(...findDroppedActions(file, node));
  });
  return mistakes.flatMap(({ code, node }) => {
    const range = file.rangeOf(node);
    return range ? problemOf(code, file.quote(node), range) : [];
  });
}

/** Two checks may see one mistake. An error wins over a warning, and then the first over the second. */
function withoutRepeats(problems: Problem[]): Problem[] {
  const kept: Problem[] = [];
  const errorsFirst = [...problems].sort((a, b) => Number(a.isWarning) - Number(b.isWarning));
  for (const problem of errorsFirst) {
    if (!kept.some((other) => isSameMistake(other, problem))) kept.push(problem);
  }
  return kept;
}

/** Each says that a value is made and then lost. */
const LOST = /\/(dropped-|awaited-action|ignored-result|returned-monad|no-binds)/;

function isSameMistake(a: Problem, b: Problem): boolean {
  const isNested = contains(a, b) || contains(b, a);
  // One may be about `await m`, `await Promise.all(m)` or `m;`, and the other about `m`.
  const endsAlike = Math.abs(a.end - b.end) <= ");".length;
  return LOST.test(a.code) && LOST.test(b.code) && isNested && endsAlike;
}
