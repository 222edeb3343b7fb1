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

function expectExpanded({ stdout, stderr }, file) {
  expect({ stdout, stderr }).toEqual({ stdout: `1,${file}:7:45\n`, stderr: "" });
}

describe.each([
  ["alone", REGISTER, Object.keys(FILES).filter((file) => file.endsWith("js"))],
  ["after tsx", [...TSX, ...REGISTER], ["module.mts", "script.cts", "untyped.ts"]],
  ["before tsx", [...REGISTER, ...TSX], ["module.mts", "script.cts", "untyped.ts"]],
  ["by --require", ["--require", REGISTER[1]], ["module.mjs", "script.cjs"]],
])("%s", (_, flags, files) => {
  test.each(files)("%s is expanded and mapped", (file) => {
    expectExpanded(node(FILES, ...flags, file), file);
  });
});

test.each([
  ["main.mjs", 'import "./script.cjs";', "script.cjs"],
  ["main.cjs", 'import("./module.mjs");', "module.mjs"],
  ["main.cjs", 'require("./script.cjs");', "script.cjs"],
  ["main.cjs", 'new (require("node:worker_threads").Worker)("./module.mjs");', "module.mjs"],
])("%s: %s", (main, source, file) => {
  expectExpanded(node({ ...FILES, [main]: source }, ...REGISTER, main), file);
});

test.each([
  ["module", IMPORT],
  ["commonjs", REQUIRE],
])("a command with no extension, as %s", (type, header) => {
  const command = `#!/usr/bin/env node\n${header} console.log(...monadic(() => { x: [1, 2]; pure: x; }));`;
  const files = { "package.json": JSON.stringify({ type }), command };
  expect(node(files, ...REGISTER, "command").stdout).toBe("1 2\n");
});

test("an import may have a query", () => {
  const main = 'import "./module.mjs?again";';
  expect(node({ ...FILES, "main.mjs": main }, ...REGISTER, "main.mjs").stdout).toMatch(/^1,/);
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
  ["main.mjs", IMPORT],
  ["main.js", REQUIRE],
])("%s", (file, header) => {
  test("a build error stops the program, with its code and frame", () => {
    const source = `${header}\nmonadic(() => { x: [1]; x; });`;
    const { status, stderr } = node({ [file]: source }, ...REGISTER, file);
    expect(status).toBe(1);
    expect(stderr).toMatch(/\[monadic\/bare-last-expression\][^]*> 2 \|/);
  });

  test("a warning is printed once, even by a program that exits at once", () => {
    const source = `${header}\nmonadic(() => { pure: monadic(() => { pure: 1; }); });\nprocess.exit();`;
    const { stderr } = node({ [file]: source }, ...REGISTER, file);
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
