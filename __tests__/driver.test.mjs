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

/** What a script with no compiler prints, and the warnings that it gives. */
function plain(source, NODE_ENV = "development") {
  const imports = `import { mdo, monadic } from "monadic.macro";
    import { AsyncSeq, Identity, Option, Result, ResultT, Seq, Task } from "monadic.macro/runtime";
    import { Readable } from "node:stream";
    const Box = { pure: (v) => ({ v }), flatMap: (m, f) => f(m.v) };`;
  const options = { cwd: root, encoding: "utf8", env: { ...process.env, NODE_ENV } };
  const args = ["--input-type=module", "-e", imports + source];
  const { stdout, stderr } = spawnSync(process.execPath, args, options);
  return [stdout.trim(), ...stderr.split("\n").filter(Boolean)];
}

const returning = (M, value) => `mdo(${M}, function* ($) { return ${value}; })`;
const streaming = (source) =>
  `await monadic(async function* ($) { return yield* $(${source}); }).toArray();`;

test.each([
  [`for (const n of [1, 2]) ${returning("Result", "Result.err(n)")}`, /returned-monad/],
  [returning("Option", "Option.none"), /returned-monad/],
  [`Task.run(ResultT(Task).run(${returning("ResultT(Task)", "Result.ok()")}))`, /returned-monad/],
  ["mdo(Box, function* ($) { try { yield* $(Box.pure(1)); } catch {} })", /needs tryWith/],
  ["monadic(function* ($) { try { if (1) { yield* $([]); } } finally {} })", /branch in Seq/],
])("it warns once, in development, of %s", (source, warning) => {
  expect(plain(source)).toEqual(["", expect.stringMatching(warning)]);
  expect(plain(source, "production")).toEqual([""]);
});

test("it does not warn of what is in order", () => {
  const source = `${returning("Result", "Option.none")}; ${returning("Identity", "{}")};
    ${returning("Seq", "[1]")}.toArray();
    mdo(Box, function* ($) { try { "yield"; } catch {} /* try { */ yield* $(Box.pure(1)); });`;
  expect(plain(source)).toEqual([""]);
});

test.each(["Readable.from([1, 2, 3])", "AsyncSeq.from(Readable.from([1, 2])).map(String)"])(
  "a replay that makes %s again says so in production too",
  (source) => {
    expect(plain(streaming(source), "production")).toEqual(["", expect.stringMatching(/stream/)]);
    expect(plain(`const made = ${source}; ${streaming("made")}`, "production")).toEqual([""]);
  },
);

test("a finally that cannot bind throws, after the outer ones have run", () => {
  const source = `try {
      monadic(function* ($) {
        try { try { yield* $([]); } finally { yield* $([1]); } } finally { console.log("outer"); }
      }).toArray();
    } catch (error) { console.log(error.message); }`;
  expect(plain(source, "production")[0]).toMatch(/^outer\nA finally that binds cannot run/);
});

test("after monadic.macro/strict, from either format, a block that reaches the driver throws", () => {
  const source = `console.log(${returning("Identity", "'before'")});
    (await import("node:module")).createRequire(import.meta.url)("monadic.macro/strict");
    try { ${returning("Identity", 1)}; } catch (error) { console.log(error.message); }`;
  expect(plain(source)[0]).toMatch(/^before\nThis block was not compiled.*monadic.macro\/register/);
});

test("where the engine cannot say that a finally has begun, an abort is not silent", () => {
  const source = `delete Error.captureStackTrace;
    await Task.run(Task.timeout(mdo(Task, function* ($) {
      try {} finally { yield* $(Task.sleep(1e4)); }
    }), 1)).catch(() => {})`;
  expect(plain(source, "production")).toEqual(["", expect.stringMatching(/cut short a finally/)]);
});

test.each([
  ["on one line", " "],
  ["with Windows line ends", "\r\n"],
])("a finally is found among strings, templates and patterns, %s", (_, space) => {
  const block = [
    "mdo(Task, function* ($) {",
    "const text = [`it's } ${{ a: `{` }.a} finally {`, /['{]/, '}', 4 / 2, 6 / 3];",
    "try { yield* $(Task.sleep(early)); } /* } */ finally {",
    "yield* $(Task.sleep(30)); console.log(text.length);",
    "} yield* $(Task.sleep(0)); console.log('went on'); })",
  ].join(space);
  const source = `for (const early of [0, 1e6]) {
    await Task.run(Task.timeout(${block}, 15)).catch(({ name }) => console.log(name));
  }`;
  expect(plain(source, "production")).toEqual(["5\nTimeoutError\n5\nTimeoutError"]);
});
