// When `withMonadic` takes over the type check of `next build`. A script stands in for the `next`
// command here, and `npm run test:apps` runs the real one.
import { afterAll, beforeAll, expect, test } from "vitest";
import { require } from "../support/compile.mjs";
import { configured, createProject } from "../typescript/project.mjs";
import { install } from "./project.mjs";

const NEXT = `import { existsSync, mkdirSync, writeFileSync } from "node:fs";
  import { resolve } from "node:path";
  const [name, ...rest] = process.argv.slice(2);
  const projectDir = resolve(rest.at(-1) ?? ".");
  const near = [".", ".."].map((folder) => resolve(projectDir, folder, "next.config.mjs"));
  const { default: config } = await import(near.find(existsSync));
  if (name === "build") {
    const distDir = resolve(projectDir, ".next");
    mkdirSync(distDir, { recursive: true });
    await config.compiler?.runAfterProductionCompile?.({ projectDir, distDir });
    writeFileSync(resolve(distDir, "required-server-files.json"), JSON.stringify({ config }));
  }
  if (name === "typegen") console.log("typegen writes to", config.distDir);
  else console.log(name, config.typescript?.ignoreBuildErrors ? "skips its check" : "keeps its check");`;

const labelled = (value) => `import { monadic } from "monadic.macro";
export const all = monadic(() => {
  n: [1];
  pure: ${value};
});`;
const TYPED = `import { monadic } from "monadic.macro";
export const all = monadic(function* ($) { return yield* $([1]); });`;
const HOOK = `compiler: { async runAfterProductionCompile() { console.log("own hook"); } }`;

let project;
let apps = 0;
beforeAll(() => {
  project = createProject("typescript-7");
  project.write(".", { "next.mjs": NEXT, "storybook.mjs": NEXT });
});
afterAll(() => project.remove());

/** Gives the new app's folder. */
function createApp(files, config) {
  const app = `app-${++apps}`;
  project.write(app, {
    ...configured({}, { include: ["src"] }),
    "next.config.mjs": `import { withMonadic } from "monadic.macro/next"; export default ${config};`,
    ...files,
  });
  return app;
}

/** Runs `next` from outside the app's folder. */
const next = (files, config, args = ["build"]) =>
  project.node(".", "next.mjs", ...args, createApp(files, config));

test("a right block passes, after the user's own hook", async () => {
  const files = { "src/a.ts": labelled("n.toFixed()") };
  const config = `withMonadic({ output: "export", distDir: "site", ${HOOK} })`;
  const { status, output } = await next(files, config);
  expect(output).toMatch(/own hook.*monadic-tsc.*typegen.*build skips its check/s);
  // Not to the folder of the export, which it would add to tsconfig.json.
  expect(output).toContain("typegen writes to .next\n");
  expect(status).toBe(0);
});

test.each([
  ["7", "typescript-7"],
  ["6", "typescript"],
])("on TypeScript %s, a wrong block fails at its line", async (_, compiler) => {
  // It is in a file that is only imported, by the user's tsconfigPath, of an app below its config.
  const files = {
    "src/a.ts": TYPED,
    "build.json": { extends: "./tsconfig.json" },
    "client/build.json": { extends: "../tsconfig.json", include: ["other"] },
    "client/other/a.ts": 'import "../shared/b.js";',
    "client/shared/b.ts": labelled("n.length"),
  };
  const app = createApp(files, `withMonadic({ typescript: { tsconfigPath: "build.json" } })`);
  install(project.pathOf(app), { typescript: compiler });
  const args = ["build", "--debug-build-paths", "src", "client"];
  const { status, output } = await project.node(app, "../next.mjs", ...args);
  expect(output).toMatch(/^shared\/b\.ts\(4,11\): error TS2339/m);
  expect(status).toBe(1);
});

test.each([
  ["an app with no labelled block", TYPED, "", ["build"], "build keeps"],
  [
    "ignoreBuildErrors",
    labelled("n.length"),
    "typescript: { ignoreBuildErrors: true }",
    ["build"],
    "build skips",
  ],
  [
    "a build that only compiles",
    labelled("n"),
    "",
    ["build", "--experimental-build-mode=compile"],
    "build keeps",
  ],
  ["next dev", labelled("n"), "", ["dev"], "dev keeps"],
])("nothing changes for %s", async (_, source, config, args, said) => {
  expect(await next({ "src/a.ts": source }, `withMonadic({ ${config} })`, args)).toEqual({
    status: 0,
    output: `${said} its check\n`,
  });
});

test("a wrapper that drops the hook fails the build, which would otherwise check nothing", async () => {
  const files = { "src/a.ts": labelled("n") };
  const { status, output } = await next(files, `{ ...withMonadic(), ${HOOK} }`);
  expect(output).toContain("No types were checked");
  expect(status).toBe(1);
});

test("the app that Next names is checked, even if its command line was misread", async () => {
  const { "tsconfig.json": tsconfig } = configured({}, { include: ["src"] });
  const files = {
    "src/a.ts": labelled("n"),
    "client/tsconfig.json": tsconfig,
    "client/src/b.ts": "export const n: number = '';",
  };
  const args = ["build", "--a-new-option", ".", "client"];
  const { status, output } = await project.node(
    createApp(files, "withMonadic()"),
    "../next.mjs",
    ...args,
  );
  expect(output).toMatch(/^src\/b\.ts\(1,14\): error TS2322/m);
  expect(status).toBe(1);
});

test("a wrapper that names another tsconfig fails the build, which has not checked it", async () => {
  const wrap = `(config) => ({ ...config, typescript: { ...config.typescript, tsconfigPath: "b.json" } })`;
  const { status, output } = await next({ "src/a.ts": labelled("n") }, `(${wrap})(withMonadic())`);
  expect(output).toContain("b.json was not checked");
  expect(status).toBe(1);
});

test("another tool's build, which reads the config too, is left alone", async () => {
  const app = createApp({ "src/a.ts": labelled("n") }, "withMonadic()");
  expect(await project.node(".", "storybook.mjs", "build", app)).toEqual({
    status: 0,
    output: "build keeps its check\n",
  });
});

test("a labelled block is found before Next has written a tsconfig.json", () => {
  project.write("new", { "app/a.ts": labelled("n") });
  const { surveyProject } = require("./dist/integrations/next/project.js");
  const survey = surveyProject(project.pathOf("new"), project.pathOf("new/tsconfig.json"));
  expect(survey).toEqual({ hasLabelledBlock: true });
});

test.each([
  ['import * as M from "monadic.macro"; M.mdo(Task, async () => {});', true],
  ['import M = require("monadic.macro"); M.monadic((function () {}) as never);', true],
  ['const { monadic: m } = require("monadic.macro"); m(() => {});', true],
  ['import { monadic } from "monadic.macro"; monadic(function* () { f(() => {}); });', false],
  ['// import { monadic } from "monadic.macro";\nmonadic(() => {});', false],
])("%s has a labelled block: %s", (source, expected) => {
  const { hasLabelledBlock } = require("./dist/integrations/next/labelled-blocks.js");
  expect(hasLabelledBlock(source, "a.cts")).toBe(expected);
});
