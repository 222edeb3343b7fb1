import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { transformSync } from "@babel/core";
import { buildSync } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));

const PROGRAMS = [
  {
    name: "one comprehension",
    limit: 2000,
    source: `import { monadic } from "monadic.macro"; import { range } from "monadic.macro/runtime";
      export default (xs) => monadic(() => { x: xs; y: range(1, x); guard: y % 2; pure: [x, y]; });`,
  },
  {
    name: "one Result block",
    limit: 1000,
    source: `import { mdo } from "monadic.macro"; import { Result } from "monadic.macro/runtime";
      export default (m) => mdo(Result, () => { x: m; y: x ? Result.ok(x) : Result.err("none"); pure: y; });`,
  },
  { name: "the whole runtime", limit: 7000, source: `export * from "monadic.macro/runtime";` },
  {
    name: "the runtime and every compiler helper",
    source: `export * from "monadic.macro/runtime"; export * from "monadic.macro/internal";`,
  },
  { name: "the driver", source: `export * from "monadic.macro";` },
];

/** Bytes, bundled by esbuild, minified and gzipped. */
export function bundleSizes() {
  return PROGRAMS.map(({ name, limit, source }) => {
    const { code } = transformSync(source, { cwd: root, filename: "app.js" });
    const stdin = { contents: code, resolveDir: root };
    const [bundle] = buildSync({
      stdin,
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    }).outputFiles;
    return { name, limit, bytes: gzipSync(bundle.contents, { level: 9 }).length };
  });
}
