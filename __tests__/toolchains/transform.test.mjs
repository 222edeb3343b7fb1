import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { transformSync as esbuild } from "esbuild";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { load, require, root } from "../support/compile.mjs";
import { project } from "./project.mjs";

const { transform } = require("./dist/integrations/transform/index.js");

const IMPORT = 'import { monadic } from "monadic.macro";\n';
const REQUIRE = 'const { monadic } = require("monadic.macro");\n';
const BLOCK = "monadic(() => { x: [1, 2]; pure: x * 2; })";
const expand = (source, name = "a.js", options) => transform(source, join(root, name), options);
const squeezed = (text) => text.replace(/\s/g, "");

describe("other syntax passes through", () => {
  test.each([
    ["a.js", "@sealed export class A { @bound m() {} }"],
    ["a.js", "export @sealed class A { @logged accessor n = 1; @bound [key]() {} }"],
    ["a.ts", "@Injectable() export class A { constructor(@Inject(B) private readonly b: B) {} }"],
    ["a.ts", "export @Injectable() class A { m(@Arg() b: B) {} }"],
    ["a.js", 'import data from "./data.json" assert { type: "json" };'],
    ["a.js", 'import data from "./data.json" with { type: "json" };'],
    ["a.js", 'import defer * as lazy from "./lazy.js";'],
    ["a.mjs", "using file = open(); await using lock = await take();"],
    ["a.js", "const element = <a b={1}>c</a>;"],
    ["a.js", "/* @flow */ type T = {| a: ?number |}; f<T>(1);"],
    ["a.mts", "const n = <number>value; enum E { A, } export type { T };"],
    ["a.tsx", "const f = <T,>(a: T) => <b>{a satisfies T}</b>;"],
    ["a.ts", 'import Unused from "./unused"; class A { declare a: 1; b!: 2; }'],
    ["a.js", 'import(/* webpackChunkName: "b" */ "./b.js"); /* @__PURE__ */ f();'],
    ["a.js", 'import other from "other.macro"; other();'],
  ])("%s: %s", (name, syntax) => {
    const { code } = expand(`${IMPORT}${syntax}\nexport default ${BLOCK};`, name);
    expect(squeezed(code)).toContain(squeezed(syntax));
    expect(code).not.toContain("pure:");
  });

  test("decorators that only the legacy syntax has", () => {
    const { code } = expand(`${IMPORT}class A { @a().b() m() {} }\n${BLOCK};`, "a.ts");
    expect(squeezed(code)).toMatch(/@\(?a\(\)\.b\)?\(\)\)?m\(\)/);
  });

  test("a script with a byte order mark, a shebang, CRLF and a top-level return", () => {
    const lines = ["\uFEFF#!/usr/bin/env node", REQUIRE, "with (Math) PI;", `return ${BLOCK};`];
    const { code } = expand(lines.join("\r\n"), "a.cjs");
    const [shebang, ...rest] = code.split("\n");
    expect(shebang).toBe("#!/usr/bin/env node");
    expect([...new Function("require", rest.join("\n"))(require)]).toEqual([2, 4]);
  });

  test.each([false, true])("the project's own TypeScript is kept (keepLines: %s)", (keepLines) => {
    const meaning = (code) => esbuild(code, { loader: "ts", minifyWhitespace: true }).code;
    const files = readdirSync(join(root, "runtime"), { recursive: true });
    for (const file of files.filter((name) => name.endsWith(".ts"))) {
      const source = readFileSync(join(root, "runtime", file), "utf8");
      if (!/^(import|export) /m.test(source)) continue;
      const { code } = expand(`${source}\nimport unused from "monadic.macro";`, "a.ts", {
        keepLines,
      });
      expect(meaning(code), file).toBe(meaning(source));
    }
  });

  test("a file whose only import was the macro stays a module", () => {
    expect(expand(`${IMPORT}${BLOCK}.toArray();`).code).toMatch(/^(import|export) /m);
  });
});

test.each([
  ["a.js", 'import * as M from "monadic.macro";', "M.monadic"],
  ["a.js", "import block\n  from /* why */ // not\n  'monadic.macro';", "block"],
  ["a.js", '/* first */ import { monadic } from"monadic.macro";', "monadic"],
  ["a.cjs", 'const M = require( "monadic.macro" );', "M.monadic"],
  ["a.cts", 'import M = require("monadic.macro");', "M.monadic"],
])("%s: %s is an import of the macro", (name, header, callee) => {
  const { code } = expand(`${header}\nexports.xs = ${BLOCK.replace("monadic", callee)};`, name);
  expect([...load(code).xs]).toEqual([2, 4]);
});

test.each([
  'import { Seq } from "monadic.macro/runtime";',
  'const name = "monadic.macro";',
  `// ${IMPORT}`,
  `/**\n * ${IMPORT} */`,
])("a file is never parsed for %j", (text) => {
  expect(expand(`${text}\nthis is not JavaScript`)).toBeUndefined();
});

test("a file that only quotes an import is left as it is", () => {
  expect(expand(`const text = \`${IMPORT}\`;`)).toBeUndefined();
});

test("the user's Babel and browserslist configs are not read", () => {
  const folder = project({ ".babelrc": "{", "babel.config.json": "{", ".browserslistrc": "???" });
  const cwd = vi.spyOn(process, "cwd").mockReturnValue(folder);
  onTestFinished(() => cwd.mockRestore());
  const { code } = transform(`${IMPORT}export default ${BLOCK};`, join(folder, "a.js"));
  expect([...load(code).default]).toEqual([2, 4]);
});

test("a dependency's blocks are expanded by its own copy, whose helpers they will import", () => {
  const copy = "node_modules/library/node_modules/monadic.macro";
  const folder = project({
    [`${copy}/package.json`]: '{ "main": "old.js" }',
    [`${copy}/old.js`]: `module.exports = Object.assign(
      ({ references }) => references.monadic[0].parentPath.replaceWithSourceString("'by the old copy'"),
      { isBabelMacro: true, options: {} });`,
  });
  const { code } = transform(`${IMPORT}f(${BLOCK});`, join(folder, "node_modules/library/a.js"));
  expect(code).toContain("by the old copy");
});

test("a virtual file is expanded", () => {
  const { code } = transform(`${IMPORT}export default ${BLOCK};`, "\0virtual:a.js");
  expect([...load(code).default]).toEqual([2, 4]);
});

describe("positions", () => {
  const source = `${IMPORT}\n\n\nexport const f = (xs) => {\n  const s = monadic(() => {\n    x: xs;\n    pure: marker(x);\n  });\n  return s;\n};`;
  const markerIn = (code) => {
    const lines = code.slice(0, code.indexOf("marker")).split("\n");
    return { line: lines.length, column: lines.at(-1).length };
  };
  const mapped = ({ code, map }) => originalPositionFor(new TraceMap(map), markerIn(code));

  test("the map leads to the source", () => {
    expect(mapped(expand(source))).toMatchObject({
      source: join(root, "a.js"),
      ...markerIn(source),
    });
  });

  test("and on through an earlier step's", () => {
    const earlier = esbuild(source, { loader: "ts", sourcemap: true, sourcefile: "a.ts" });
    const expansion = expand(earlier.code, "a.js", { inputMap: JSON.parse(earlier.map) });
    expect(mapped(expansion)).toMatchObject({ source: "a.ts", ...markerIn(source) });
  });

  test("with keepLines no map is needed", () => {
    const { code } = expand(source, "a.js", { keepLines: true });
    expect(markerIn(code).line).toBe(markerIn(source).line);
  });
});

test.each([
  ["a build error", "monadic(() => { x: [1]; x; });", "monadic/bare-last-expression"],
  ["a syntax error", "monadic(() => { x: [1]; pure: ; ) });", "BABEL_PARSE_ERROR"],
  [
    "one that Babel could recover from",
    "monadic(() => { let a, a; pure: 1; });",
    "BABEL_PARSE_ERROR",
  ],
])("%s has its code, file and frame", (_, line, code) => {
  const message = expect.stringMatching(/a\.js[^]*>.* 2 \|/);
  expect(() => expand(IMPORT + line)).toThrow(expect.objectContaining({ code, message }));
});
