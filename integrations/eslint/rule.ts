// The rule `monadic/blocks`. It reports the macro's errors and warnings, and corrects the tree, the
// scopes and the types for the other rules. It does so in `create`, which ESLint calls for every rule
// before it walks the tree, so all the other rules see the corrections.
import type { Rule } from "eslint";
import type { Node } from "estree";
import { findBlocks } from "./blocks.js";
import {
  at,
  falseReportsFor,
  falseReportsForRead,
  falseReportsForThis,
  isFalseReport,
} from "./false-reports.js";
import { watchCases } from "./fallthrough.js";
import { withoutHarmfulFixes } from "./fixes.js";
import { markOperandsUsed } from "./operands.js";
import { MESSAGES, reportProblems, withWarnings } from "./problems.js";
import { filterReports } from "./processor.js";
import { repairScopes } from "./scopes.js";
import { contentsOf, type Step } from "./steps.js";
import { useTwinTypes } from "./typed/services.js";
import { withoutTypedReports } from "./typed/untyped-blocks.js";

export const rule: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Check blocks as the macro does, and teach other rules about them" },
    messages: MESSAGES,
    schema: [],
  },
  create(context) {
    const { sourceCode, filename } = context;
    // A plugin for HTML may read a component as a language of its own, which has no scopes.
    if (!sourceCode.scopeManager) return {};
    const functions = findBlocks(sourceCode);
    const blocks = functions.map((block) => ({ block, contents: contentsOf(block) }));
    const steps = blocks.flatMap(({ contents }) => contents.steps);

    // Also for a file with no block, which may import the result of one.
    const types = useTwinTypes(sourceCode, functions);
    // The program's code path ends after every rule's `Program:exit`.
    const restoreTypes = (_: Rule.CodePath, { type }: Node) => {
      if (type === "Program") types?.restore();
    };
    // A file may misuse the macro, and so have no block.
    if (blocks.length === 0) {
      return { onCodePathEnd: restoreTypes, "Program:exit": () => reportProblems(context, false) };
    }

    const reads = repairScopes(sourceCode, steps);
    markOperandsUsed(steps);
    const falseReports = [
      ...blocks.flatMap(({ block, contents }) => falseReportsFor(block, contents)),
      ...reads.flatMap((read) => falseReportsForRead(read, functions)),
    ];
    const isFiltered = filterReports(filename, (messages) => {
      const trusted =
        types && !types.areTrue ? withoutTypedReports(messages, functions, sourceCode) : messages;
      const real = trusted.filter((message) => !isFalseReport(message, falseReports, sourceCode));
      return withWarnings(withoutHarmfulFixes(real, functions, context));
    });
    if (!isFiltered) hideLabels(steps);

    const ending = steps.filter((step) => step.kind === "pure" || types?.cannotSucceed(step));
    const cases = watchCases(steps, ending, (clause) =>
      falseReports.push(at(clause, ["no-fallthrough"])),
    );
    return {
      ...cases,
      "Program:exit": () => reportProblems(context, isFiltered),
      ThisExpression: (node) => falseReports.push(...falseReportsForThis(node, functions)),
      onCodePathEnd(path, node) {
        cases.onCodePathEnd?.(path, node);
        restoreTypes(path, node);
      },
    };
  },
};

/**
 * The fallback for when a later config has replaced our processor, so that reports cannot be
 * filtered. It changes the type of each labelled node, so that `no-unused-labels` cannot delete the
 * label.
 */
function hideLabels(steps: Step[]): void {
  for (const { statement } of steps) Object.assign(statement, { type: "MonadicStatement" });
}
