import assert from "node:assert";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { transformSync } from "@babel/core";
import { buildSync } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));

const PROGRAMS = [
  {
    name: "one comprehension",
    limit: 2500,
    source: `import { monadic } from "monadic.macro"; import { range } from "monadic.macro/runtime";
      export default (xs) => monadic(() => { x: xs; y: range(1, x); guard: y % 2; pure: [x, y]; });`,
  },
  {
    name: "one Result block",
    limit: 1500,
    source: `import { mdo } from "monadic.macro"; import { Result } from "monadic.macro/runtime";
      export default (m) => mdo(Result, () => { x: m; y: x ? Result.ok(x) : Result.err("none"); pure: y; });`,
  },
  {
    name: "one StateT(ResultT(IO)) block",
    source: `import { mdo } from "monadic.macro"; import { IO, ResultT, StateT } from "monadic.macro/runtime";
      const App = StateT(ResultT(IO));
      export default mdo(App, () => { n: App.get(); _: App.put(n + 1); pure: n; });`,
  },
  {
    name: "one async ResultT(Task) block",
    usesTask: true,
    source: `import { mdo } from "monadic.macro"; import { ResultT, Task } from "monadic.macro/runtime";
      const App = ResultT(Task);
      export default (p) => mdo(App, async () => { x: p; pure: x; });`,
  },
  {
    name: "one async block over an imported Result",
    source: `import { mdo } from "monadic.macro";
      export default (M, p) => mdo(M, async () => { x: p; pure: x; });`,
  },
  {
    name: "the whole runtime",
    limit: 13_000,
    usesTask: true,
    source: `export * from "monadic.macro/runtime";`,
  },
  {
    name: "the runtime and every compiler helper",
    usesTask: true,
    source: `export * from "monadic.macro/runtime"; export * from "monadic.macro/internal";`,
  },
  { name: "the driver", source: `export * from "monadic.macro";` },
];

/** Task's own modules: `task.mjs`, and any in a folder named for it. */
const TASK = /\/runtime\/tasks?[./]/;

/** Bytes, bundled by esbuild, minified and gzipped. Throws if a program with no Task carries some of it. */
export function bundleSizes() {
  return PROGRAMS.map(({ name, limit, source, usesTask = false }) => {
    const { code } = transformSync(source, { cwd: root, filename: "app.js" });
    const { outputFiles, metafile } = buildSync({
      stdin: { contents: code, resolveDir: root },
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
      metafile: true,
    });
    const [{ inputs }] = Object.values(metafile.outputs);
    const carried = Object.keys(inputs).filter(
      (file) => TASK.test(file) && inputs[file].bytesInOutput > 0,
    );
    assert.equal(carried.length > 0, usesTask, `Of Task, ${name} carries [${carried}].`);
    return { name, limit, bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length };
  });
}
