// When `withMonadic` takes over the type check of `next build`. A script stands in for the `next`
// command here, and `npm run test:apps` runs the real one.
import { afterAll, beforeAll, expect, test } from "vitest";
import { configured, createProject } from "../typescript/project.mjs";

const NEXT = `import { resolve } from "node:path";
  const [name, directory = "."] = process.argv.slice(2).filter((arg) => !arg.startsWith("-"));
  const { default: config } = await import(resolve(directory, "next.config.mjs"));
  if (name === "build") {
    const build = { projectDir: resolve(directory), distDir: resolve(directory, ".next") };
    await config.compiler?.runAfterProductionCompile?.(build);
  }
  console.log(name, config.typescript?.ignoreBuildErrors ? "skips its check" : "keeps its check");`;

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
  project = createProject("typescript");
  project.write(".", { "next.mjs": NEXT });
});
afterAll(() => project.remove());

/** Runs `next` from outside the app's folder. */
function next(files, config, [name, ...flags] = ["build"]) {
  const app = `app-${++apps}`;
  project.write(app, {
    ...configured({}, { include: ["src"] }),
    "next.config.mjs": `import { withMonadic } from "monadic.macro/next"; export default ${config};`,
    ...files,
  });
  return project.node(".", "next.mjs", name, ...flags, app);
}

test("a right block passes, after the user's own hook", async () => {
  const files = { "src/a.ts": labelled("n.toFixed()") };
  const { status, output } = await next(files, `withMonadic({ ${HOOK} })`);
  expect(output).toMatch(/own hook.*monadic-tsc.*typegen.*build skips its check/s);
  expect(status).toBe(0);
});

test("a wrong block fails at its line, also in a file that is only imported", async () => {
  const files = { "src/a.ts": 'import "../shared/b.js";', "shared/b.ts": labelled("n.length") };
  const { status, output } = await next(files, "withMonadic()");
  expect(output).toContain("shared/b.ts(4,11): error TS2339");
  expect(status).toBe(1);
});

test("the user's tsconfigPath is the one that is checked", async () => {
  const files = {
    "src/a.ts": TYPED,
    "other/a.ts": labelled("n.length"),
    "build.json": { extends: "./tsconfig.json", include: ["other"] },
  };
  const { output } = await next(
    files,
    `withMonadic({ typescript: { tsconfigPath: "build.json" } })`,
  );
  expect(output).toContain("other/a.ts(4,11): error TS2339");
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
