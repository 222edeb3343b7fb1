// The user's rules stay as they are, with their own names and options. A rule of ours corrects the
// scopes before they run, and a processor then drops the reports, and fixes, that a block causes.
import type { ESLint, Linter, Rule } from "eslint";
import { findBlocks } from "./blocks.js";
import { excusesFor, isExcused } from "./excuses.js";
import { repairScopes } from "./scopes.js";
import { contentsOf } from "./steps.js";

/** From the rule to the processor, for each file being linted. */
const filters = new Map<string, (message: Linter.LintMessage) => boolean>();

const rule: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Teach the other rules about labelled blocks" },
    schema: [],
  },
  create({ sourceCode, filename }) {
    const blocks = findBlocks(sourceCode).map((block) => ({ block, contents: contentsOf(block) }));
    if (blocks.length === 0) return {};
    repairScopes(
      sourceCode,
      blocks.flatMap(({ contents }) => contents.steps),
    );
    const excuses = blocks.flatMap(({ block, contents }) => excusesFor(block, contents));
    filters.set(filename, (message) => !isExcused(message, excuses, sourceCode));
    return {};
  },
};

const processor: Linter.Processor = {
  meta: { name: "monadic.macro/blocks" },
  supportsAutofix: true,
  preprocess: (text) => [text],
  postprocess(messages, filename) {
    const keeps = filters.get(filename);
    filters.delete(filename);
    return keeps ? messages.flat().filter(keeps) : messages.flat();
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
