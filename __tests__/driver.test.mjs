import { spawnSync } from "node:child_process";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { root } from "./support/compile.mjs";

const IMPORTS = {
  module: `import { monadic } from "monadic.macro";`,
  commonjs: `const { monadic } = require("monadic.macro");`,
};

function run(format, NODE_ENV, source) {
  const options = { cwd: root, encoding: "utf8", env: { ...process.env, NODE_ENV } };
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [`--input-type=${format}`, "-e", IMPORTS[format] + source],
    options,
  );
  return { output: stdout.trim(), warnings: stderr.match(/replayed/g)?.length ?? 0 };
}

const counting = (source) => `let runs = 0;
  [...monadic(function* ($) { runs++; yield* $([1]); return yield* $(${source}); })];
  console.log(String(runs));`;

test.each(Object.keys(IMPORTS))(
  "as %s, it replays only for a second value, and says so once in development",
  (format) => {
    expect(run(format, "development", counting("[1]"))).toEqual({ output: "1", warnings: 0 });
    expect(run(format, "development", counting("[1, 2, 3]"))).toEqual({ output: "3", warnings: 1 });
    expect(run(format, "production", counting("[1, 2, 3]"))).toEqual({ output: "3", warnings: 0 });
  },
);

test("a replay that takes another path is an error", () => {
  const source = `let runs = 0;
    try { [...monadic(function* ($) { if (runs++) return; yield* $([1, 2]); })]; } catch (error) { console.log(error.message); }`;
  expect(run("module", "production", source).output).toMatch(/took another path/);
});

test("a browser bundle takes nothing from outside the runtime", () => {
  const stdin = { contents: `export * from "monadic.macro";`, resolveDir: root };
  const { metafile } = buildSync({
    stdin,
    absWorkingDir: root,
    bundle: true,
    write: false,
    metafile: true,
    format: "esm",
  });
  expect(Object.keys(metafile.inputs).filter((path) => !path.startsWith("dist/runtime/"))).toEqual([
    "<stdin>",
  ]);
});
