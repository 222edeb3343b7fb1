// Where a labelled block cannot be given its true types, what a typed rule says of it may be false,
// and its fix may change the result. So those reports are dropped.
import type { Linter, SourceCode } from "eslint";
import type { BlockFunction } from "../blocks.js";
import { offsetOf, ruleNameOf } from "../false-reports.js";
import { rangeOf } from "../steps.js";
import { typescriptEslintRules } from "./loaded.js";

export function withoutTypedReports(
  messages: Linter.LintMessage[],
  blocks: BlockFunction[],
  source: SourceCode,
): Linter.LintMessage[] {
  const labelled = blocks.filter(({ generator, params }) => !generator && params.length === 0);
  const ranges = labelled.map(rangeOf);
  const plugins = typescriptEslintRules();
  const isTyped = (message: Linter.LintMessage): boolean =>
    // Without a prefix it is ESLint's own rule of the same name.
    !!message.ruleId?.includes("/") &&
    plugins.some((rules) =>
      Reflect.get(rules[ruleNameOf(message)]?.meta?.docs ?? {}, "requiresTypeChecking"),
    );
  const isInBlock = (offset: number): boolean =>
    ranges.some(([start, end]) => start <= offset && offset < end);
  return messages.filter((message) => !isTyped(message) || !isInBlock(offsetOf(message, source)));
}
