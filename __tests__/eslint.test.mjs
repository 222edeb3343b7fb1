import js from "@eslint/js";
import { ESLint } from "eslint";
import monadic from "monadic.macro/eslint";
import typescript from "typescript-eslint";
import { describe, expect, test } from "vitest";
import { expand, root } from "./support/compile.mjs";

const EXTRA = [
  "no-labels",
  "no-extra-label",
  "no-label-var",
  "no-unused-expressions",
  "no-unreachable-loop",
  "curly",
  "prefer-const",
  "no-shadow",
  "no-new",
  "consistent-return",
  "require-await",
  "no-useless-return",
  "arrow-body-style",
  "no-use-before-define",
  "no-undef",
];
const strict = { rules: Object.fromEntries(EXTRA.map((rule) => [rule, "error"])) };

async function lint(source, configs, { fix = false, filePath = "file.js" } = {}) {
  const eslint = new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig: configs, fix });
  const [{ messages, output }] = await eslint.lintText(source, { filePath });
  return {
    rules: messages.map(({ ruleId, message }) => ruleId?.replace(/.*\//, "") ?? message),
    output,
  };
}

const inBlock = (body, before = "", kind = "") =>
  `import { monadic } from "monadic.macro";\n${before}\nexport default monadic(${kind} () => {\n${body}\n});\n`;

describe.each([
  ["espree", [js.configs.recommended, strict], "file.js"],
  ["typescript-eslint", [js.configs.recommended, ...typescript.configs.strict, strict], "file.ts"],
])("with %s", (_, own, filePath) => {
  const check = (source, fix) =>
    lint(source, [...own, monadic.configs.recommended], { filePath, fix });

  test.each([
    inBlock(
      "x: for (const _ of [1]); y: for (let _ of [x]) {} guard: y > 0; const z = y; pure: [x, z];",
    ),
    inBlock("x: for (const _ of [1])\ny: for (const _ of [x])\nguard: y\npure: x + y"),
    inBlock("x: for (const _ of [1]) { y: for (const _ of [x]) { return y; } }"),
    inBlock("unused: [1]; _: new Set([1]); x: [2]; x: [x]; last: [x];"),
    inBlock("entry: for (const [key, { n = 1 }, spare] of []); pure: () => [entry, key, n];"),
    inBlock("_: for (const [x] of x); x: [x]; pure: x;", "const x = [[1]];"),
    inBlock("x: for (const _ of [_]) { pure: _ + x; }", "const _ = 1;"),
    inBlock("x: [1]; _: monadic(() => { y: [x]; pure: y; });"),
    inBlock(
      "x: [1]; if (x) { return 1; } switch (x) { case 0: y: [1]; pure: y; default: _: [2]; } pure: 2;",
    ),
    inBlock("_: [1]; return;"),
    inBlock("return 1;"),
    inBlock("page: for await (const _ of []); pure: page;", "", "async"),
    `import run, { mdo as go } from "monadic.macro"; run(() => { x: [1]; pure: x; }); go({}, () => { y: 1; pure: y; });`,
    `import { monadic } from "monadic.macro"; monadic(function* ($) { return yield* $([1]); }); monadic(function* () { return 1; });`,
    `import { mdo } from "monadic.macro"; export function f(M) { return mdo(M, this, function* () { return this.n; }); }`,
  ])("a valid block gets no report and no fix: %j", async (source) => {
    expect(() => expand(source)).not.toThrow();
    expect((await lint(source, own, { filePath })).rules).not.toEqual([]);
    expect(await check(source, true)).toEqual({ rules: [], output: undefined });
  });

  test.each([
    [inBlock("x: [1]; pure: x + missing;"), ["no-undef"]],
    [inBlock("x: [x]; pure: 1;"), ["no-undef"]],
    [inBlock("if (Math.PI) { x: [1]; } pure: x;"), ["no-undef"]],
    [inBlock("x: for (const _ of [1]) { pure: _; }"), ["blocks", "no-undef"]],
    [inBlock("x: [1]; const spare = x; pure: x;"), ["no-unused-vars"]],
    [inBlock("x: [1]; pure: x;", "const x = 0;"), ["no-unused-vars"]],
    [inBlock("x: [1]; pure: (x) => 1;"), ["no-unused-vars"]],
    [inBlock("x: [1]; if (x) {} pure: x;"), ["no-empty"]],
    [inBlock("pure: () => { inner: Math.abs(1); };"), ["blocks", "no-labels", "no-unused-labels"]],
    [inBlock("pure: 1;", "outside: Math.abs(1);"), ["no-labels", "no-unused-labels"]],
    [
      "const monadic = (f) => f; monadic(() => { x: Math.abs(1); });",
      ["no-labels", "no-unused-labels"],
    ],
  ])("a real mistake is still reported: %j", async (source, rules) => {
    expect((await check(source)).rules.sort()).toEqual(rules);
  });

  const fallsThrough = async (body) => {
    const source = inBlock(`c: [1]; switch (c) { case 0: ${body}\ndefault: pure: 0; }`);
    return (await check(source)).rules.includes("no-fallthrough");
  };

  test.each([
    "if (c) pure: 1; else pure: 2;",
    "if (c) { pure: 1; } else if (c > 1) throw c; else break;",
    "{ pure: 1; } c.toFixed();",
    "x: for (const _ of [1]) { pure: x; }",
    "x: for (const _ of [1]) y: for (const _ of [x]) return y;",
    "try { pure: c.toFixed(); } catch { pure: 2; }",
    "try { pure: 1; } finally { c.toFixed(); }",
    "try { c.toFixed(); } finally { pure: 1; }",
    "switch (c) { case 1: pure: 1; default: pure: 2; }",
    "do { pure: 1; } while (c);",
  ])("a case does not fall through after %j", async (body) => {
    expect(await fallsThrough(body)).toBe(false);
  });

  test.each([
    "if (c) pure: 1;",
    "if (c) pure: 1; else x: [1];",
    "guard: c;",
    "x: for (const _ of [1]);",
    "x: for (const _ of [1]) { if (x) pure: x; }",
    "for (const x of [c]) pure: x;",
    "try { pure: c.toFixed(); } catch { c.toFixed(); }",
    "switch (c) { case 1: break; default: pure: 2; }",
    "switch (c) { case 1: pure: 1; }",
    "out: { if (c) break out; pure: 1; }",
    "_: monadic(() => { pure: 1; });",
  ])("a case falls through after %j", async (body) => {
    expect(await fallsThrough(body)).toBe(true);
  });

  test("a lost guard is reported", async () => {
    expect((await check(inBlock("x: [1]; x > 1; pure: x;"))).rules).toContain(
      "no-unused-expressions",
    );
  });

  test("--fix keeps the labels, and fixes the rest", async () => {
    const { output } = await check(
      `\uFEFF${inBlock("x: [1];\r\nlet y = x;\r\npure: y;", "old: Math.abs(1);")}`,
      true,
    );
    expect(output).toBe(`\uFEFF${inBlock("x: [1];\r\nconst y = x;\r\npure: y;", "Math.abs(1);")}`);
  });

  test("disable comments still work", async () => {
    expect((await check(inBlock("pure: missing; // eslint-disable-line no-undef"))).rules).toEqual(
      [],
    );
  });
});

test("it follows require, and JSX", async () => {
  const source = `const macro = require("monadic.macro"); const { mdo } = require("monadic.macro");
    macro.monadic(() => { Tag: ["b"]; pure: <Tag />; }); mdo(() => { x: [1]; pure: x; });`;
  const languageOptions = {
    sourceType: "commonjs",
    parserOptions: { ecmaFeatures: { jsx: true } },
  };
  expect(
    (await lint(source, [js.configs.recommended, { languageOptions }, monadic.configs.recommended]))
      .rules,
  ).toEqual([]);
});

test.each([
  'import macro = require("monadic.macro"); macro.monadic(() => { x: [1]; pure: x; });',
  'import { monadic } from "monadic.macro"; (monadic as typeof monadic)(() => { x: [1]; pure: x; });',
])("it follows TypeScript's own syntax: %s", async (source) => {
  const configs = [js.configs.recommended, typescript.configs.base, monadic.configs.recommended];
  expect(await lint(source, [{ files: ["*.ts"] }, ...configs], { filePath: "a.ts" })).toEqual({
    rules: [],
  });
});

test("it turns on no rule, and adds no kind of file", async () => {
  const overrideConfig = [monadic.configs.recommended];
  expect((await lint("unused: missing;", overrideConfig)).rules).toEqual([]);
  const eslint = new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig });
  expect(await eslint.isPathIgnored("src/file.ts")).toBe(true);
  expect((await eslint.calculateConfigForFile("src/deep/.hidden/file.js")).processor).toBeDefined();
});

test("it fixes text that has no file name", async () => {
  const overrideConfig = [strict, monadic.configs.recommended];
  const eslint = new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig, fix: true });
  const [{ output }] = await eslint.lintText(inBlock("x: [1]; let y = x; pure: y;"));
  expect(output).toBe(inBlock("x: [1]; const y = x; pure: y;"));
});

describe("the macro's own reports", () => {
  async function reportsOf(source, ...configs) {
    const overrideConfig = [monadic.configs.recommended, ...configs];
    const eslint = new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig });
    const [{ messages }] = await eslint.lintText(source, { filePath: "file.js" });
    return messages.map(({ line, column, severity, message }) =>
      [line, column, severity, /monadic\/(.*)\]/.exec(message)?.[1]].join(" "),
    );
  }
  const MISTAKEN = `${inBlock("x: [1];\nx > 1;\nx.toFixed();")}monadic(() => {\nx: [1];\nif (x) pure: x;\n});`;

  test("show at their places, each error and each warning", async () => {
    expect(await reportsOf(MISTAKEN)).toEqual([
      "5 1 2 no-effect",
      "6 1 2 bare-last-expression",
      "10 1 1 undefined-item",
    ]);
  });

  test("show in a file with no block", async () => {
    const source = `import { mdo } from "monadic.macro";\nexport default mdo;`;
    expect(await reportsOf(source)).toEqual(["2 16 2 macro-as-value"]);
  });

  test("leave out the warnings where they would count as errors", async () => {
    const processor = { preprocess: (text) => [text], postprocess: (lists) => lists.flat() };
    expect(await reportsOf(MISTAKEN, { processor })).toHaveLength(2);
  });
});
