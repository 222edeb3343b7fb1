// The user's rules stay as they are, with their own names and options. A rule of ours corrects the
// tree and the scopes before they run. A processor then drops the reports that a block causes, and
// the fixes that would break or change one.
import type { ESLint, Linter, Rule } from "eslint";
import { findBlocks } from "./blocks.js";
import { at, excusesFor, excusesForRead, excusesForThis, isExcused } from "./excuses.js";
import { watchCases } from "./fallthrough.js";
import { withoutHarmfulFixes } from "./fixes.js";
import { markOperandsUsed } from "./operands.js";
import { repairScopes } from "./scopes.js";
import { contentsOf } from "./steps.js";

/** From the rule to the processor, for each file being linted. */
const reviews = new Map<string, (messages: Linter.LintMessage[]) => Linter.LintMessage[]>();

const rule: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Teach the other rules about labelled blocks" },
    schema: [],
  },
  create(context) {
    const { sourceCode, filename } = context;
    const functions = findBlocks(sourceCode);
    if (functions.length === 0) return {};
    const blocks = functions.map((block) => ({ block, contents: contentsOf(block) }));
    const steps = blocks.flatMap(({ contents }) => contents.steps);
    const reads = repairScopes(sourceCode, steps);
    markOperandsUsed(steps);
    const excuses = [
      ...blocks.flatMap(({ block, contents }) => excusesFor(block, contents)),
      ...reads.flatMap((read) => excusesForRead(read, functions)),
    ];
    reviews.set(filename, (messages) =>
      withoutHarmfulFixes(
        messages.filter((message) => !isExcused(message, excuses, sourceCode)),
        functions,
        context,
      ),
    );
    return {
      ...watchCases(steps, (clause) => excuses.push(at(clause, ["no-fallthrough"]))),
      ThisExpression: (node) => excuses.push(...excusesForThis(node, functions)),
    };
  },
};

const processor: Linter.Processor = {
  meta: { name: "monadic.macro/blocks" },
  supportsAutofix: true,
  preprocess: (text) => [text],
  postprocess(messages, filename) {
    const review = reviews.get(filename);
    reviews.delete(filename);
    return review ? review(messages.flat()) : messages.flat();
  },
};

const recommended: Linter.Config = {
  name: "monadic.macro/recommended",
  // `files` would make ESLint lint kinds of file that the user's own config leaves out.
  ignores: ["**/*", "!**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}"],
  processor,
  rules: { "monadic/blocks": "error" },
};

const plugin: ESLint.Plugin & { configs: { recommended: Linter.Config } } = {
  meta: { name: "monadic.macro" },
  rules: { blocks: rule },
  configs: { recommended },
};
recommended.plugins = { monadic: plugin };

export = plugin;
