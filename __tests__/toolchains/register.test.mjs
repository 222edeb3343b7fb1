// On the Node that runs the tests. `npm run test:apps` adds Node 24 and Bun.
import { spawnSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { require } from "../support/compile.mjs";
import { project } from "./project.mjs";

const REGISTER = ["--import", "monadic.macro/register"];
const TSX = ["--import", pathToFileURL(require.resolve("tsx")).href];

const IMPORT = 'import { monadic } from "monadic.macro";';
const REQUIRE = 'const { monadic } = require("monadic.macro");';

// tsx renames the inner `n` if it sees the file first, and the label then binds another name.
const programWith = (header, type = "") => `${header}
const n${type} = 0;
function run(n${type}) {

  return monadic(() => {
    n: [1, 2];
    pure: n === 2 ? /\\w+\\.\\w+:\\d+:\\d+/.exec(new Error().stack.split("\\n")[1].split("/").pop()) : n;
  });
}
console.log([...run(n)].join());`;

const FILES = {
  "module.mjs": programWith(IMPORT),
  "script.cjs": programWith(REQUIRE),
  "untyped.js": programWith(REQUIRE),
  "marked.mjs": `\uFEFF${programWith(IMPORT)}`,
  "marked.cjs": `\uFEFF${programWith(REQUIRE)}`,
  "module.mts": programWith(IMPORT, ": number"),
  "script.cts": programWith(REQUIRE, ": number"),
  "untyped.ts": programWith(IMPORT, ": number"),
};

const node = (files, ...args) =>
  spawnSync(process.execPath, args, { cwd: project(files), encoding: "utf8" });

/** What the programs in `files` print, if each is expanded and mapped. */
const outputOf = (files) => files.map((file) => `1,${file}:7:45\n`).join("");

// Loading Babel is most of a run's time, so one process runs several programs. Node loads each
// `--import` as it would the main file.
const JAVASCRIPT = Object.keys(FILES).filter((file) => file.endsWith("js"));
test.each([
  ["alone", REGISTER, JAVASCRIPT],
  ["after tsx", [...TSX, ...REGISTER], ["module.mts", "script.cts", "untyped.ts"]],
  ["before tsx", [...REGISTER, ...TSX], ["untyped.ts", "module.mts", "script.cts"]],
  ["by --require", ["--require", REGISTER[1]], ["script.cjs"]],
  ["by --require, for an ES module", ["--require", REGISTER[1]], ["module.mjs"]],
])("%s, each kind of file is expanded and mapped", (_, flags, files) => {
  const earlier = files.slice(0, -1).flatMap((file) => ["--import", `./${file}`]);
  const { stdout, stderr } = node(FILES, ...flags, ...earlier, files.at(-1));
  expect({ stdout, stderr }).toEqual({ stdout: outputOf(files), stderr: "" });
});

test("and so is one that another file loads, in whatever way", () => {
  const files = {
    "imports.mjs": 'import "./imported.cjs"; import "./queried.mjs?again";',
    "main.cjs": `require("./required.cjs");
      import("./imports.mjs")
        .then(() => import("./dynamic.mjs"))
        .then(() => new (require("node:worker_threads").Worker)("./worker.mjs"));`,
  };
  const loaded = ["required.cjs", "imported.cjs", "queried.mjs", "dynamic.mjs", "worker.mjs"];
  for (const file of loaded) files[file] = programWith(file.endsWith("cjs") ? REQUIRE : IMPORT);
  const { stdout, stderr } = node(files, ...REGISTER, "main.cjs");
  expect({ stdout, stderr }).toEqual({ stdout: outputOf(loaded), stderr: "" });
});

test("a program that reads its own file gets what is on disk", () => {
  const source = `${REQUIRE} monadic(() => { x: [1]; pure: x; });
    process.stdout.write(require("node:fs").readFileSync(__filename, "utf8"));`;
  expect(node({ "main.cjs": source }, ...REGISTER, "main.cjs").stdout).toBe(source);
});

test("Babel is not loaded for a program with no blocks", () => {
  const source = `require("monadic.macro/runtime");
    console.log(Object.keys(require.cache).filter((file) => file.includes("@babel")));`;
  expect(node({ "main.cjs": source }, ...REGISTER, "main.cjs").stdout).toBe("[]\n");
});

describe.each([
  ["main.mjs", IMPORT, "module"],
  ["main.js", REQUIRE, "commonjs"],
])("%s", (file, header, type) => {
  test("a build error stops the program, with its code and frame", () => {
    const source = `${header}\nmonadic(() => { x: [1]; x; });`;
    const { status, stderr } = node({ [file]: source }, ...REGISTER, file);
    expect(status).toBe(1);
    expect(stderr).toMatch(/\[monadic\/bare-last-expression\][^]*> 2 \|/);
  });

  test("a command with no extension is expanded, and warns once though it exits at once", () => {
    const command = `#!/usr/bin/env node\n${header}
      console.log(...monadic(() => { x: [1, 2]; pure: x; }));
      monadic(() => { pure: monadic(() => { pure: 1; }); });
      process.exit();`;
    const files = { "package.json": JSON.stringify({ type }), command };
    const { stdout, stderr } = node(files, ...REGISTER, "command");
    expect(stdout).toBe("1 2\n");
    expect(stderr.match(/\[monadic\/returned-monad\]/g)).toHaveLength(1);
  });
});

test("coverage that Node will get wrong is reported", () => {
  const files = { ...FILES, "a.test.mjs": 'import "./module.mjs";' };
  const coverage = ["--test", "--experimental-test-coverage", "a.test.mjs"];
  const warning = /the coverage of .*module\.mjs.* will be wrong/;
  expect(node(files, ...REGISTER, ...coverage).stdout).toMatch(warning);
  expect(node(files, ...REGISTER, "--test", "a.test.mjs").stdout).not.toMatch(warning);
});
