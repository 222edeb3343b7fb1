// typescript-eslint's typed rules say the same of a labelled block as of its typed twin.
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createLintedProject, summaryOf } from "./typed-project.mjs";
import { claimsIn, SERVICE } from "./typed-service.mjs";

const IMPORTS = `import { mdo, monadic } from "monadic.macro";
import { Result } from "monadic.macro/runtime";\n`;

// Each `let` must become a `const` before the next fix can apply, so --fix takes several rounds.
const hidingOuterNames = (declaration, test) => `${IMPORTS}
declare function lookUp(role: boolean): Result<string | boolean>;
export const pattern = /a/;
export const access = (role: boolean) =>
  mdo(Result, () => {
    role: lookUp(role);
    active: Result.ok(Math.random() > 0);
    ${declaration};
    pure: role === true && isActive ? "granted" : "denied";
  });
export const matches = monadic(() => {
  pattern: [/b/];
  active: [Math.random() > 0];
  pure: pattern.test("b") && ${test};
});
`;

const giving = (
  value,
) => `${IMPORTS.replace(", monadic", "")}export const result = mdo(Result, () => {
  job: Result.ok(() => ${value});
  job();
  pure: job;
});`;
const NO_BLOCK = `export const result = { ok: Math.random() > 0, value: () => 1 };`;
const IMPORTER = `import { result } from "./block.js";\nif (result.ok) result.value();`;

describe.each([
  ["eslint", { projectService: true }],
  ["eslint", { project: true }],
  ["eslint-9", { projectService: true }],
  ["eslint-9", { project: true }],
])("on %s, with %j", (eslint, parserOptions) => {
  let project;
  beforeAll(() => void (project = createLintedProject(eslint)));
  afterAll(() => project.remove());

  test("both spellings get the reports that they claim, and so do their importers", async () => {
    project.configure("service", SERVICE, { parserOptions });
    const reports = await project.eslint("service");
    for (const [name, source] of Object.entries(SERVICE)) {
      expect.soft(summaryOf(reports[name]), name).toEqual(claimsIn(source).sort());
    }
    const words = (messages) =>
      messages.map(({ message, suggestions = [] }) => [
        message,
        suggestions.map(({ fix }) => fix.text),
      ]);
    expect(words(reports["labelled.ts"])).toEqual(words(reports["typed.ts"]));
  });

  test("each round of --fix sees a bound name, and not the outer one that it hides", async () => {
    const before = hidingOuterNames("let isActive = active", "active === true === true");
    const rules = { "@typescript-eslint/prefer-includes": "error" };
    project.configure("fix", { "a.ts": before }, { parserOptions, rules });
    expect(await project.eslint("fix", { fix: true })).toEqual({ "a.ts": [] });
    expect(project.read("fix/a.ts")).toBe(hidingOuterNames("const isActive = active", "active"));
  });

  test("a long-lived process follows edits, also of an imported file", async () => {
    const edits = [
      ["importer.ts", IMPORTER, []],
      ["block.ts", giving("Promise.resolve()"), ["5 no-floating-promises"]],
      ["importer.ts", IMPORTER, ["2 no-floating-promises"]],
      ["block.ts", NO_BLOCK, []],
      ["importer.ts", IMPORTER, []],
      ["block.ts", giving("1"), []],
      ["block.ts", giving("Promise.resolve(1)"), ["5 no-floating-promises"]],
      ["importer.ts", IMPORTER, ["2 no-floating-promises"]],
    ];
    const files = { "block.ts": giving("1"), "importer.ts": IMPORTER };
    project.configure("editor", files, {
      parserOptions: { ...parserOptions, disallowAutomaticSingleRunInference: true },
    });
    // An editor keeps one ESLint, and hands it text that is not on the disk.
    const editor = project.start("editor");
    for (const [filePath, text, reports] of edits) {
      const [{ messages }] = await editor.lintText(text, { filePath });
      expect(summaryOf(messages), text).toEqual(reports);
    }
  });
});

describe("whatever the ESLint", () => {
  const parserOptions = { projectService: true };
  let project;
  beforeAll(() => void (project = createLintedProject("eslint")));
  afterAll(() => project.remove());

  test("a block with no true types gets no typed report or fix, and other code does", async () => {
    const source = (outside) => `${IMPORTS}
      export class Names extends Array<string> {
        first = (role: boolean) => monadic(() => {
          name: super["values"]();
          role: [name.length || role];
          pure: role === true;
        });
      }
      export const other = (role: boolean) => mdo(Result, function* () { return ${outside}; });`;
    project.configure("untyped", { "a.ts": source("role === true") }, { parserOptions });
    expect(await project.eslint("untyped", { fix: true })).toEqual({ "a.ts": [] });
    expect(project.read("untyped/a.ts")).toBe(source("role"));
  });

  test("a bind of a failure ends a case, and narrows for the typed rules", async () => {
    const source = `${IMPORTS}export const size = (name?: string) => mdo(Result, () => {
      if (name === undefined) _: Result.err("missing");
      switch (name) {
        case "": _: Result.err("empty");
        case "a": _: Result.ok(1);
        default: pure: name?.length;
      }
    });
    export const one = monadic(() => { pure: 1; });`;
    const rules = { "no-fallthrough": "error" };
    project.configure("narrow", { "a.ts": source }, { parserOptions, rules });
    expect(summaryOf((await project.eslint("narrow"))["a.ts"])).toEqual([
      "8 no-fallthrough",
      "8 no-unnecessary-condition",
    ]);
  });

  test("the command fixes the user's own text when the parser loads TypeScript's plugins", async () => {
    const before = hidingOuterNames("let isActive = active", "active === true");
    project.configure("plugins", { "a.ts": before }, {});
    project.link("eslint", "eslint");
    project.write("plugins", {
      "eslint.config.mjs": `import monadic from "monadic.macro/eslint";
        import typescript from "typescript-eslint";
        import { createRequire } from "node:module";
        // TypeScript would look for a plugin beside itself, and here it is a link.
        const require = createRequire(import.meta.url);
        require("typescript").sys.require = (_, name) => (console.log(name), { module: require(name) });
        const parserOptions = { projectService: { loadTypeScriptPlugins: true } };
        export default [
          ...typescript.configs.strictTypeChecked,
          { languageOptions: { parserOptions } },
          monadic.configs.recommended,
        ];`,
    });
    const command = project.pathOf("node_modules/eslint/bin/eslint.js");
    expect(await project.node("plugins", command, "--fix", "a.ts")).toEqual({
      status: 0,
      output: "monadic.macro/typescript\n",
    });
    expect(project.read("plugins/a.ts")).toBe(
      hidingOuterNames("const isActive = active", "active"),
    );
  });

  test("a file with a block keeps its augmentations, classes and references", async () => {
    const library = `${IMPORTS}
      declare module "./options.js" { interface Options { start(): Promise<void> } }
      declare global { function stop(): Promise<void> }
      export class Counter {
        private step = 1;
        private total = 0;
        add = () => monadic(() => { n: [this.step]; pure: (this.total += n); });
      }
      export const job = mdo(Result, () => { pure: stop; });`;
    const app = `import { job } from "../library/index.js";
      import type { Options } from "../library/options.js";
      declare const options: Options;
      options.start();
      if (job.ok) job.value();`;
    project.configure(
      "references",
      {},
      {
        parserOptions,
        rules: { "@typescript-eslint/prefer-readonly": "error" },
      },
    );
    const inheriting = { extends: "../tsconfig.json", include: ["."] };
    project.write("references", {
      "library/index.ts": library,
      "library/options.ts": "export interface Options { name: string }",
      "library/tsconfig.json": { ...inheriting, compilerOptions: { composite: true } },
      "app/index.ts": app,
      "app/tsconfig.json": { ...inheriting, references: [{ path: "../library" }] },
    });
    const reports = await project.eslint("references");
    expect(summaryOf(reports["app/index.ts"])).toEqual([
      "4 no-floating-promises",
      "5 no-floating-promises",
    ]);
    expect(summaryOf(reports["library/index.ts"])).toEqual(["7 prefer-readonly"]);
  });
});
