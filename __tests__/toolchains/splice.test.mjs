// The transform changes blocks and the macro's imports, and no other byte.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync as esbuild } from "esbuild";
import { describe, expect, test, vi } from "vitest";
import { search } from "../differential/search.mjs";
import { expand as withBabel, IMPORTS, load, require, root } from "../support/compile.mjs";
import { shortOrLong } from "../support/seeds.mjs";

vi.spyOn(console, "warn").mockImplementation(() => {});

const { transform } = require("./dist/integrations/transform/index.js");

const IMPORT = 'import { monadic, mdo } from "monadic.macro";';
const BLOCK = "monadic(() => { x: [1, 2]; pure: x * 2; })";
const expand = (source, name = "a.ts", options) =>
  transform(source, join(root, name), { quiet: true, ...options }).code;
const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } };
const run = (code) => load(esbuild(code, { loader: "ts", tsconfigRaw }).code);

const filesIn = (folder, pattern) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => join(folder, name));

describe.each([false, true])("with keepLines: %s", (keepLines) => {
  const result = (source) => run(expand(IMPORTS + source, "a.ts", { keepLines })).default;

  test.each([
    ["node_modules/rxjs/src", shortOrLong(16, 2)],
    ["node_modules/effect/src", shortOrLong(80, 40)],
    ["node_modules/effect-3/src", 40],
    ["node_modules/@jridgewell/trace-mapping/src", 1],
  ])("the TypeScript of %s keeps every byte beside a block", (folder, step) => {
    const files = filesIn(folder, /(?<!\.d)\.ts$/).filter((_, index) => index % step === 0);
    expect(files.length).toBeGreaterThan(5);
    for (const file of files) {
      const source = readFileSync(join(root, file), "utf8");
      const added = `\nexport const added = () => ${BLOCK};`;
      const code = expand(`${IMPORT}\n${source}${added}`, "a.ts", { keepLines });
      expect(code.includes(`\n${source}\nexport const added = () => `), file).toBe(true);
      expect(code.includes("pure: x"), file).toBe(false);
    }
  });

  test("every fixture is the program that Babel makes of it", () => {
    // A declared function is hoisted, so the top-level statements are compared in any order.
    const statementsOf = (code) =>
      esbuild(code, { loader: "jsx", jsx: "preserve", minifyWhitespace: false })
        .code.replace(/^\s*\/\/.*\n|\/\*.*?\*\//gm, "")
        .split(/^(?=\w)/m)
        .map((statement) => statement.replace(/\s/g, ""))
        .filter((statement) => statement !== "export{};")
        .sort();
    const files = filesIn("__fixtures__/blocks", /input\.js$/);
    expect(files.length).toBeGreaterThan(10);
    for (const file of files) {
      const source = readFileSync(join(root, file), "utf8");
      const code = expand(source, "a.js", { keepLines });
      const caller = { name: "test", monadicQuiet: true };
      const printed = withBabel(source, { retainLines: keepLines, caller });
      expect(statementsOf(code), file).toEqual(statementsOf(printed));
      if (keepLines) expect(code.split("\n").length, file).toBe(source.split("\n").length);
    }
  });

  test("random blocks mean what they mean as plain JavaScript", async () => {
    const build = (source) => expand(source, "a.cjs", { keepLines, coverage: keepLines });
    for await (const { error } of search({ seed: 1, count: shortOrLong(12, 100), build })) {
      expect(error).toBeUndefined();
    }
  });

  test.each([
    [
      "after a line with no semicolon",
      `let n = 0\n${BLOCK}.forEach((x) => { n += x })\nexport default n`,
    ],
    [
      "as the body of an if",
      `let n = 6\nif (!n)\n${BLOCK}.forEach((x) => { n += x })\nexport default n`,
    ],
    ["in the callee of new", `export default new new Set(${BLOCK}).constructor("abcdef").size`],
    ["with no space before it", `function f(){return[...${BLOCK}]}export default f()[1]+2`],
    [
      "before a cast",
      `export default (monadic(() => {\n x: [6];\n pure: x;\n}) as any).toArray()[0]`,
    ],
    [
      "as an arrow's body, in parentheses",
      "const f = () => ( /* a */ (mdo(Result, () => { x: Result.ok(6); pure: x; }))\n)\nexport default f().value",
    ],
    [
      "returned before an else",
      "function f(a) { if (a) return mdo(Result, () => { x: Result.ok(6); pure: x; }) // why\n; else return 0 }\nexport default f(1).value",
    ],
    [
      "returned, with a comment first in it",
      "function f() { return mdo( // why\n Identity, () => { x: 6; pure: x; }) }\nexport default f()",
    ],
    [
      "in a shorthand's default",
      `const { n = ${BLOCK}.reduce((a, b) => a + b) } = {}; export default n`,
    ],
    [
      "with statements that have no semicolons",
      "export default mdo(Result, function* ($) { let n = 1\n n = { valueOf: () => 5 }\n const m = yield* $(Result.ok(1))\n ;[n] = [n + m]\n return n }).value",
    ],
    [
      "with an if that has no else",
      "let n = 6; export default mdo(Result, function* ($) { if (n) { if (!n) n = 0 } else n = yield* $(Result.ok(1)); return n }).value",
    ],
    [
      "in a namespace",
      `namespace N { export const n = ${BLOCK}.reduce((a, b) => a + b) }\nexport default N.n`,
    ],
  ])("a block %s", (_, source) => {
    expect(result(source)).toBe(6);
  });

  // `n` clashes with an outer name, so it is renamed, and the statements that use it are printed.
  test.each(["", "const outer = n; { let n = 0; "])("constructs inside a block: %j", (clash) => {
    const source = `const seen = []; let n = 0;
      const D = (value) => (_, key, index) => void seen.push([key, index, value]);
      export default mdo(Result, function* ($) {
        ${clash || "{"}
        n = yield* $(Result.ok(1));
        (n as number)++;
        ++(<number>n);
        (n satisfies number) += 1;
        class A { list(@D(n) page: number = 7, @D(n + 1) ...rest: number[]) { return [n, page, rest]; } }
        return [seen.sort(), new A().list(undefined, 8, 9)];
        }
      }).value;`;
    expect(result(source)).toEqual([
      [
        ["list", 0, 4],
        ["list", 1, 5],
      ],
      [4, 7, [8, 9]],
    ]);
  });
});

test("the body of a loop over a block keeps its bytes", () => {
  const body = "{\n\n\tout.push( n,'a' ) // why\n\n\n}";
  const code = expand(`${IMPORT}const out = [];for (const n of ${BLOCK}) ${body}\nexport { out };`);
  expect(code).toContain(body);
  expect(run(code).out).toEqual([2, "a", 4, "a"]);
});

test("each comment is there once", () => {
  const code = expand(`/* 1 */ ${IMPORT} // 2
    // 3
    const f = () => /* 4 */ monadic(() => {
      // 5
      x: [1];
      g(/* 6 */);
      pure: x;
    }) /* 7 */; // 8`);
  expect(
    code
      .match(/(?<=\/[/*] )\d/g)
      .sort()
      .join(""),
  ).toBe("12345678");
});

test.each([
  ['const { monadic } = require("monadic.macro"), a = 1, b = 2', "const a = 1, b = 2"],
  ['const a = 1, { monadic } = require("monadic.macro"), b = 2', "const a = 1, b = 2"],
  [
    'const a = 1, { monadic } = require("monadic.macro"), M = require("monadic.macro")',
    "const a = 1\n",
  ],
])("%s keeps its other variables", (header, rest) => {
  const code = expand(`${header}\nexports.xs = ${BLOCK};`, "a.cjs");
  expect(code).toContain(rest);
  expect([...load(code).xs]).toEqual([2, 4]);
});

test("removing an import does not join the statements around it", () => {
  const source = `${IMPORT}\nlet a = Array\nimport other from "monadic.macro";\n[a] = ${BLOCK}\nexport { a }`;
  expect(run(expand(source)).a).toBe(2);
});

test("output that is not the program fails the build, at its line", () => {
  const generator = require("@babel/generator");
  const { default: generate } = generator;
  // A generator that loses syntax, as Babel's has.
  generator.default = (...args) => {
    const result = generate(...args);
    return { ...result, code: result.code.replace("@D", "  ") };
  };
  try {
    const lossy = `${IMPORT}\nmonadic(() => { x: [1];\npure: (class { m(@D a) {} }); });`;
    expect(() => expand(lossy)).toThrow(/Decorator would be lost[^]*cannot-print[^]*> 3 \|/);
  } finally {
    generator.default = generate;
  }
});

describe.each([
  ["the transform", (source) => expand(source, "a.jsx")],
  ["Babel", (source) => withBabel(source)],
])("under %s", (_, compile) => {
  test.each(["/** @jsxImportSource preact */", "// @flow"])("%s stays first", (pragma) => {
    for (const header of [IMPORT, 'const { monadic } = require("monadic.macro");']) {
      const code = compile(`${pragma}\n${header}\nf(${BLOCK});`);
      expect(code.startsWith(pragma)).toBe(true);
      expect(code.split(pragma)).toHaveLength(2);
    }
  });

  test.each([
    [
      "new URL(`./${dir}/${BIND}.png`, import.meta.url)",
      /new URL\(`\.\/\$\{\w+\}\/\$\{\w+\}\.png`, import\.meta\.url\)/,
    ],
    [
      'new Worker(new URL("./w.js", import.meta.url), { name: BIND })',
      /new Worker\(new URL\("\.\/w\.js", import\.meta\.url\), \{/,
    ],
    [
      'new SharedWorker(new URL("./w.js", import.meta.url), BIND)',
      /new SharedWorker\(new URL\("\.\/w\.js", import/,
    ],
    [
      'require("./locale/" + dir + "/" + (BIND))',
      /[^_]require\("\.\/locale\/" \+ \w+ \+ "\/" \+ \w+\)/,
    ],
    ["require.resolve(`./${BIND}`)", /[^_]require\.resolve\(`\.\//],
    ["import(`./${dir}.json`, BIND)", /import\(`\.\/\$\{\w+\}\.json`, /],
  ])("%s keeps its shape", (reference, shape) => {
    const block = `monadic(function* ($) { return ${reference.replace("BIND", "yield* $(xs)")}; })`;
    expect(compile(`${IMPORT} f(${block});`)).toMatch(shape);
  });

  test("and its order of evaluation", () => {
    const source = `${IMPORT}
      let dir = "a";
      const changing = (change) => (change(), ["x"]);
      const require = (path) => path;
      let URL = function () { this.by = "the first"; };
      export default monadic(function* ($) {
        return [
          require("./" + dir + "/" + (yield* $(changing(() => (dir = "b"))))),
          new URL(yield* $(changing(() => (URL = Object)))).by,
        ];
      }).toArray();`;
    expect(load(compile(source)).default).toEqual([["./a/x", "the first"]]);
  });
});
