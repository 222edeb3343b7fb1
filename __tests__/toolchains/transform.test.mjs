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
    ["a.ts", 'class A { list(@Query("page") page: number = 1, @Rest() ...rest: string[]) {} }'],
    ["a.ts", "(x as number)++; (<number>x)--; (x satisfies number) = 1;"],
    ["a.ts", "class A { @a().b() m() {} }"],
    ["a.js", "let   odd=( ( 1 ) ) ,\tb = 0XfF // kept\n\n\n;;"],
    ["a.js", 'import other from "other.macro"; other();'],
  ])("%s: %s", (name, syntax) => {
    const { code } = expand(`${IMPORT}${syntax}\nexport default ${BLOCK};`, name);
    expect(code).toContain(`\n${syntax}\nexport default `);
    expect(code).not.toContain("pure:");
  });

  test("a script with a byte order mark, a shebang, CRLF and a top-level return", () => {
    const lines = ["\uFEFF#!/usr/bin/env node", REQUIRE, "with (Math) PI;", `return ${BLOCK};`];
    const { code } = expand(lines.join("\r\n"), "a.cjs");
    const [shebang, ...rest] = code.split("\r\n");
    expect(shebang).toBe("\uFEFF#!/usr/bin/env node");
    expect([...new Function("require", rest.join("\n"))(require)]).toEqual([2, 4]);
  });

  test("a file whose only import was the macro stays a module", () => {
    expect(expand(`${IMPORT}${BLOCK}.toArray();`).code).toMatch(/^(import|export) /m);
  });
});

test.each([
  ["a.js", 'import * as M from "monadic.macro";', "M.monadic"],
  ["a.js", "import block\n  from /* why */ // not\n  'monadic.macro';", "block"],
  ["a.js", '/* first */ import { monadic } from"monadic.macro";', "monadic"],
  ["a.js", '// one\rimport { monadic } from // two\r"monadic.macro";\r', "monadic"],
  ["a.js", '// one\u2028import { monadic } from "monadic.macro";', "monadic"],
  ["a.js", '/*\n */ import { monadic } from "monadic.macro";', "monadic"],
  ["a.js", 'import\n  * as M from "monadic.macro";', "M.monadic"],
  ["a.js", 'const text = `\n// `; import { monadic } from "monadic.macro";', "monadic"],
  ["a.js", 'import { mdo } from "monadic.macro"; import block from "monadic.macro";', "block"],
  ["a.cjs", 'const { monadic } = (require)("monadic.macro",);', "monadic"],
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
])("a file that does not parse is left alone, for %j", (text) => {
  expect(expand(`${text}\nthis is not JavaScript`)).toBeUndefined();
});

test("a file that only quotes an import is left as it is", () => {
  expect(expand(`const text = \`${IMPORT}\`;`)).toBeUndefined();
});

test("and so is one that imports the macro and has no blocks", () => {
  expect(expand(`${IMPORT}type Macro = typeof monadic;`, "a.ts")).toBeUndefined();
});

test("a file that imports the macro and does not parse fails, wherever the import is", () => {
  for (const before of ["", "// one\r", "/*\n */ "]) {
    expect(() => expand(`${before}${IMPORT}not JavaScript`)).toThrow(/Missing semicolon/);
  }
});

describe("monadic.macro/transform", () => {
  test("has one export, in each format", async () => {
    const formats = [await import("monadic.macro/transform"), require("monadic.macro/transform")];
    for (const format of [...formats, require("./transform.js")]) {
      expect(Object.keys(format)).toEqual(["transform"]);
      const { code } = format.transform(`${IMPORT}export default ${BLOCK};`, "a.js");
      expect([...load(code).default]).toEqual([2, 4]);
    }
  });

  test("gives its warnings, and prints none", () => {
    const warn = vi.spyOn(console, "warn");
    onTestFinished(() => warn.mockRestore());
    const source = `${IMPORT}monadic(() => { pure: monadic(() => { pure: 1; }); });`;
    expect(require("monadic.macro/transform").transform(source, "a.js")).toEqual({
      code: expect.any(String),
      map: expect.objectContaining({ version: 3, sources: ["a.js"], sourcesContent: [source] }),
      warnings: [
        {
          code: "monadic/returned-monad",
          message: expect.stringMatching(/a\.js: [^]*> 2 \|/),
          reason: expect.stringContaining("[monadic/returned-monad]"),
          loc: expect.objectContaining({ line: 2, column: 22 }),
        },
      ],
    });
    expect(warn).not.toHaveBeenCalled();
  });

  test("refuses what is not a string", () => {
    const { transform } = require("monadic.macro/transform");
    expect(() => transform(Buffer.from(IMPORT), "a.js")).toThrow(/two strings/);
    expect(() => transform(IMPORT)).toThrow(/two strings/);
  });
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
    const lines = code.slice(0, code.indexOf("marker")).split(/\r\n?|\n/);
    return { line: lines.length, column: lines.at(-1).length };
  };
  const mapped = ({ code, map }) => originalPositionFor(new TraceMap(map), markerIn(code));

  test("the map leads to the source", () => {
    expect(mapped(expand(source))).toMatchObject({
      source: join(root, "a.js"),
      ...markerIn(source),
    });
  });

  test.each(["\n", "\r\n", "\r"])("from after a block too, with %j for a line end", (end) => {
    const text = `${IMPORT}const s = monadic(() => {\n x: [1];\n pure: x;\n}), t = marker();`;
    const source = text.replaceAll("\n", end);
    expect(mapped(expand(source))).toMatchObject(markerIn(source));
    expect(markerIn(expand(source, "a.js", { keepLines: true }).code).line).toBe(5);
  });

  test("and from a statement that was copied into an expansion", () => {
    const source = `${IMPORT}for (const n of ${BLOCK}) {\n  if (n)   f(n,  marker);\n}`;
    expect(mapped(expand(source))).toMatchObject(markerIn(source));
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
