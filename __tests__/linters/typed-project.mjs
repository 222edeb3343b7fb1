// A scratch project with typed lint, set up as the manual says.
import { vi } from "vitest";
import { require } from "../support/compile.mjs";
import { configured, createProject } from "../typescript/project.mjs";

const typescript = require("typescript-eslint");
const monadic = require("./dist/integrations/eslint/index.js");

/** ESLint runs in the tests' own process, which has TypeScript loaded already. */
export function createLintedProject(eslint) {
  const project = createProject("typescript", ["typescript-eslint", "neverthrow", "effect"]);
  const { ESLint } = require(eslint);
  const configs = new Map();
  const start = (folder, options) =>
    new ESLint({
      cwd: project.pathOf(folder),
      overrideConfigFile: true,
      overrideConfig: configs.get(folder),
      ...options,
    });
  return {
    ...project,
    start,
    configure(folder, files, { parserOptions, rules = {}, compilerOptions }) {
      project.write(folder, { ...files, ...configured(compilerOptions) });
      const tsconfigRootDir = project.pathOf(folder);
      configs.set(folder, [
        { ignores: ["console.d.ts"] },
        ...typescript.configs.strictTypeChecked,
        { languageOptions: { parserOptions: { ...parserOptions, tsconfigRootDir } }, rules },
        monadic.configs.recommended,
      ]);
    },
    /** Lints the folder, and gives each file's reports by its name. */
    async eslint(folder, { fix = false } = {}) {
      // The parser takes a short cut for the command, unless that has `--fix`.
      vi.stubEnv("TSESTREE_SINGLE_RUN", String(!fix && !configs.get(folder).some(usesService)));
      const results = await start(folder, { fix }).lintFiles(".").finally(vi.unstubAllEnvs);
      await ESLint.outputFixes(results);
      return Object.fromEntries(
        results.map(({ filePath, messages }) => [
          filePath.slice(project.pathOf(folder).length + 1),
          messages,
        ]),
      );
    },
  };
}

const usesService = ({ languageOptions }) => languageOptions?.parserOptions?.projectService;

export const nameOf = ({ ruleId, message }) => ruleId?.replace(/.*\//, "") ?? message;

/** Each report as "line rule". */
export const summaryOf = (messages) =>
  messages.map((message) => `${message.line} ${nameOf(message)}`).sort();
