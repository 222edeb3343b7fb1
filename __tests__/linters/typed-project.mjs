// A scratch project with typed lint, set up as the manual says.
import { configured, createProject } from "../typescript/project.mjs";

export function createLintedProject(eslint) {
  const project = createProject("typescript", ["typescript-eslint", "neverthrow", "effect"]);
  project.link(eslint, "eslint");
  return {
    ...project,
    configure(folder, files, { parserOptions, rules = {}, compilerOptions }) {
      const config = `import monadic from "monadic.macro/eslint";
        import typescript from "typescript-eslint";
        const parserOptions = { ...${JSON.stringify(parserOptions)}, tsconfigRootDir: import.meta.dirname };
        export default [
          { ignores: ["*.mjs", "console.d.ts"] },
          ...typescript.configs.strictTypeChecked,
          { languageOptions: { parserOptions }, rules: ${JSON.stringify(rules)} },
          monadic.configs.recommended
        ];`;
      project.write(folder, {
        ...files,
        ...configured(compilerOptions),
        "eslint.config.mjs": config,
      });
    },
    /** Runs the command, and gives each file's reports by its name. */
    async eslint(folder, ...args) {
      const command = project.pathOf("node_modules/eslint/bin/eslint.js");
      const { status, output } = await project.node(folder, command, "--format=json", ...args);
      if (status > 1) throw new Error(output);
      return Object.fromEntries(
        JSON.parse(output).map(({ filePath, messages }) => [
          filePath.slice(project.pathOf(folder).length + 1),
          messages,
        ]),
      );
    },
  };
}

export const nameOf = ({ ruleId, message }) => ruleId?.replace(/.*\//, "") ?? message;

/** Each report as "line rule". */
export const summaryOf = (messages) =>
  messages.map((message) => `${message.line} ${nameOf(message)}`).sort();
