// `monadic.macro/eslint`. The user's rules stay as they are, with their own names and options.
// `rule.ts` corrects the tree, the scopes and the types that they see. `processor.ts` then drops the
// reports that a block causes, and the fixes that would break or change one.
import type { ESLint, Linter } from "eslint";
import { EXTENSIONS } from "../transform/files.js";
import { COMPONENT_EXTENSIONS } from "./components.js";
import { processor } from "./processor.js";
import { rule } from "./rule.js";

const recommended: Linter.Config = {
  name: "monadic.macro/recommended",
  // `files` would make ESLint lint kinds of file that the user's own config leaves out.
  ignores: ["**/*", `!**/*.{${[...EXTENSIONS, ...COMPONENT_EXTENSIONS].join(",")}}`],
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
