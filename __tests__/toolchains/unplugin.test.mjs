// `npm run test:apps` runs every bundler. These are the cases that need only one.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import monadic from "monadic.macro/unplugin";
import { expect, onTestFinished, test, vi } from "vitest";
import { load, require, root } from "../support/compile.mjs";
import { project } from "./project.mjs";

const withBlock = (result) =>
  `import { monadic } from "monadic.macro"; export default monadic(() => { x: [1, 2]; pure: ${result}; });`;

async function bundled(files, options) {
  const { outputFiles } = await build({
    entryPoints: [join(project(files), "main.js")],
    bundle: true,
    format: "cjs",
    write: false,
    plugins: [monadic.esbuild()],
    ...options,
  });
  return [...load(outputFiles[0].text).default];
}

test("both formats have a plugin for each bundler", () => {
  const names = ["bun", "esbuild", "rolldown", "rollup", "rspack", "vite", "webpack"];
  expect(Object.keys(monadic).sort()).toEqual(names);
  expect(Object.keys(require("monadic.macro/unplugin").default).sort()).toEqual(names);
});

test("esbuild's loader for an extension is still the user's", async () => {
  const options = { loader: { ".js": "jsx" }, jsxFactory: "Array" };
  expect(await bundled({ "main.js": withBlock("<b>{x}</b>") }, options)).toEqual([
    ["b", null, 1],
    ["b", null, 2],
  ]);
});

test("and it says which language a file is in, or that it is not code", async () => {
  const files = {
    "main.js": `import a from "./a.js"; import b from "./b.es6"; import c from "./c.raw.js";
      export default [...a, ...b, c] as unknown[];`,
    "a.js": withBlock("<number>x"),
    "b.es6": withBlock("-x"),
    "c.raw.js": withBlock("x"),
  };
  const loader = { ".js": "ts", ".es6": "js", ".raw.js": "text" };
  expect(await bundled(files, { loader })).toEqual([1, 2, -1, -2, withBlock("x")]);
});

test("esbuild: a file may be imported as text and as code", async () => {
  const main = `import text from "./a.js" with { type: "text" }; import xs from "./a.js";
    export default [text, ...xs];`;
  const source = withBlock("x");
  expect(await bundled({ "main.js": main, "a.js": source })).toEqual([source, 1, 2]);
});

test("esbuild: a file in another plugin's namespace is left to that plugin", async () => {
  const own = {
    name: "own",
    setup(build) {
      build.onResolve({ filter: /a\.js$/ }, ({ path, resolveDir }) => ({
        path: join(resolveDir, path),
        namespace: "own",
      }));
      build.onLoad({ filter: /./, namespace: "own" }, () => ({ contents: "export default [7]" }));
    },
  };
  const files = { "main.js": 'export { default } from "./a.js";', "a.js": withBlock("x") };
  expect(await bundled(files, { plugins: [monadic.esbuild(), own] })).toEqual([7]);
});

test("esbuild is given each warning, and nothing is printed", async () => {
  const warn = vi.spyOn(console, "warn");
  onTestFinished(() => warn.mockRestore());
  const source = `\n/* é */ ${withBlock("monadic(() => { pure: x; })")}`;
  const { warnings } = await build({
    entryPoints: [join(project({ "main.js": source }), "main.js")],
    write: false,
    logLevel: "silent",
    plugins: [monadic.esbuild()],
  });
  expect(warnings).toMatchObject([
    { text: expect.stringContaining("[monadic/returned-monad]"), location: { line: 2 } },
  ]);
  const { lineText, column } = warnings[0].location;
  expect(Buffer.from(lineText).subarray(column).toString()).toMatch(/^monadic\(\(\) => \{ pure: x/);
  expect(warn).not.toHaveBeenCalled();
});

test("esbuild warns of a component that another plugin loads unexpanded", async () => {
  const folder = project({ "a.svelte": "", "b.js": 'export * from "monadic.macro";' });
  const framework = {
    name: "framework",
    setup: (build) => build.onLoad({ filter: /svelte$/ }, () => ({ contents: withBlock("x") })),
  };
  const { warnings } = await build({
    stdin: { contents: 'import "./a.svelte"; import "./b.js";', resolveDir: folder },
    bundle: true,
    write: false,
    logLevel: "silent",
    plugins: [monadic.esbuild(), framework],
  });
  expect(warnings).toMatchObject([
    {
      text: expect.stringMatching(/not compiled/),
      location: { file: expect.stringMatching(/a\.svelte$/) },
    },
  ]);
});

test.each(["c#/a.js", "a#b.js", "100%/a b.js"])("esbuild's map leads to %s", async (name) => {
  const folder = project({ [name]: withBlock("x") });
  const outfile = join(folder, "out.js");
  await build({
    entryPoints: [join(folder, name)],
    outfile,
    sourcemap: true,
    plugins: [monadic.esbuild()],
  });
  const { sources, sourcesContent } = JSON.parse(readFileSync(`${outfile}.map`, "utf8"));
  expect(sourcesContent).toEqual([withBlock("x")]);
  expect(sources.map(decodeURIComponent)).toEqual([name]);
});

test.each([{ attributes: { type: "text" } }, { moduleType: "text" }])(
  "Rollup and Rolldown: a module with %j is left alone",
  (options) => {
    const { handler } = monadic.rollup().transform;
    expect(handler.call({}, withBlock("x"), join(root, "a.js"), options)).toBeUndefined();
  },
);

test("an installed package's blocks are expanded", async () => {
  const files = {
    "main.js": 'export { default } from "library";',
    "node_modules/library/index.js": withBlock("-x"),
  };
  expect(await bundled(files)).toEqual([-1, -2]);
});

test.each([
  ["a.ts?v=1", true],
  ["a.ts?file=b.js", true],
  ["a.ts#part", true],
  ["c#/a.ts", true],
  ["a#b.ts?v=1", true],
  ["a.vue?vue&type=script&lang.ts", true],
  ["a.ts?raw", false],
  ["a.md", false],
])("the id %s is expanded: %s", (id, expanded) => {
  const source = withBlock("<number>x");
  const result = monadic.rollup().transform.handler.call({}, source, join(root, id));
  expect(result?.code.includes("pure:")).toBe(expanded ? false : undefined);
});
