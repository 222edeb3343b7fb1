// Runs the macro on a file only to hear its errors and warnings. The macro stops at an error. So the
// statement at fault is replaced by `{}`, and the macro runs again, to find the next.
import { types as t } from "@babel/core";
import type { Node, Program } from "@babel/types";
import { expand } from "./expand.js";
import { COMPONENT } from "./files.js";
import { importsMacro, normalizeImports } from "./imports.js";
import { languageOf } from "./languages.js";
import { parse } from "./parse.js";
import { runMacro } from "./run-macro.js";
import { contains, type Range, rangeOf, SourceText } from "./source-text.js";
import type { Warning } from "./types.js";

/** A build error or a warning. */
export interface Problem extends Range {
  /** Such as `monadic/no-effect`. */
  code: string;
  reason: string;
  isWarning: boolean;
}

/** Each error costs a run of the macro. */
const MOST_ERRORS = 25;

const QUIET = { quiet: true, coverage: false };

/** `text` has no byte order mark. A syntax error gives nothing, since the caller reports those. */
export function findProblems(text: string, filename: string): Problem[] {
  const source = new SourceText(text, filename);
  const errors: Problem[] = [];
  // Functions that have lost a statement. A warning there, as of a name never read, may be false.
  const altered: Range[] = [];
  const read = (): Parameters<typeof runMacro>[0] => {
    const file = parse(text, filename, languageOf(filename));
    normalizeImports(file.program);
    for (const error of errors) altered.push(...removeStatementAt(file.program, error));
    return file;
  };
  const isComponent = COMPONENT.test(filename);
  const run = (): Warning[] => {
    if (isComponent) return expand(text, filename, QUIET)?.warnings ?? [];
    const file = read();
    return importsMacro(file.program) ? runMacro(file, source, QUIET) : [];
  };

  while (errors.length < (isComponent ? 1 : MOST_ERRORS)) {
    try {
      const warnings = run().map((warning) => problemOf(source, warning, true));
      return [...errors, ...warnings.filter((one) => !altered.some((fn) => contains(fn, one)))];
    } catch (thrown) {
      const error = buildErrorOf(source, thrown);
      if (!error || errors.some(({ start }) => start === error.start)) break;
      errors.push(error);
    }
  }
  return errors;
}

/** Gives nothing for an exception that is not a build error. */
function buildErrorOf(source: SourceText, thrown: unknown): Problem | undefined {
  const error: Warning = Object(thrown);
  return String(error.code).startsWith("monadic/") ? problemOf(source, error, false) : undefined;
}

function problemOf(source: SourceText, report: Warning, isWarning: boolean): Problem {
  const { code, reason, loc } = report;
  const [start, end] = loc ? [source.offsetOf(loc), source.offsetOf(loc.end)] : [0, 0];
  return { code, reason, isWarning, start, end };
}

/** Replaces the innermost statement that holds `range`. Gives the function that it stood in. */
function removeStatementAt(program: Program, range: Range): Range[] {
  let statement: Node | undefined;
  let owner: Node | undefined;
  t.traverseFast(program, (node) => {
    if (!contains(rangeOf(node), range)) return;
    if (t.isFunction(node) && contains(rangeOf(node.body), range)) owner = node;
    // A label goes with its statement, since `pure: {}` would be an error too.
    if (statement?.type === "LabeledStatement" && statement.body === node) return;
    if (t.isDirective(node) || (t.isStatement(node) && !t.isBlockStatement(node))) statement = node;
  });
  if (statement?.type === "Directive") statement.value.value = "use strict";
  else if (statement) {
    for (const key of t.VISITOR_KEYS[statement.type] ?? []) Reflect.deleteProperty(statement, key);
    Object.assign(statement, t.blockStatement([]));
  }
  return owner ? [rangeOf(owner)] : [];
}
