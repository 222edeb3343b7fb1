// Shows the macro's own errors and warnings. A rule has one severity for all its reports, so the
// processor lowers that of the warnings.
import { resolve } from "node:path";
import type { Linter, Rule } from "eslint";
import { problemsIn } from "../transform/problems.js";

export const MESSAGES = { buildError: "{{reason}}", buildWarning: "{{reason}}" };

/** Where nothing will lower a warning's severity, it is left to the build. */
export function reportProblems(context: Rule.RuleContext, showsWarnings: boolean): void {
  const { sourceCode, filename } = context;
  for (const { start, end, reason, isWarning } of problemsIn(sourceCode.text, resolve(filename))) {
    if (isWarning && !showsWarnings) continue;
    context.report({
      loc: { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) },
      messageId: isWarning ? "buildWarning" : "buildError",
      data: { reason },
    });
  }
}

export function withWarnings(messages: Linter.LintMessage[]): Linter.LintMessage[] {
  return messages.map((message) =>
    message.messageId === "buildWarning" ? { ...message, severity: 1 } : message,
  );
}
