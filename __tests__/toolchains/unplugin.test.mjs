// `npm run test:apps` runs every bundler. These are the cases that need only one.
import { join } from "node:path";
import { build } from "esbuild";
import monadic from "monadic.macro/unplugin";
import { expect, test } from "vitest";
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
  ["a.vue?vue&type=script&lang.ts", true],
  ["a.ts?raw", false],
  ["a.md", false],
])("the id %s is expanded: %s", (id, expanded) => {
  const source = withBlock("<number>x");
  const result = monadic.rollup().transform.handler.call({}, source, join(root, id));
  expect(result?.code.includes("pure:")).toBe(expanded ? false : undefined);
});
