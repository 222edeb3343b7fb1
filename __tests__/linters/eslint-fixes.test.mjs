import js from "@eslint/js";
import { ESLint } from "eslint";
import unicorn from "eslint-plugin-unicorn";
import monadic from "monadic.macro/eslint";
import typescript from "typescript-eslint";
import { afterAll, describe, expect, test } from "vitest";
import { configured, createProject } from "../typescript/project.mjs";
import { HAZARDS, inSeq, PROGRAMS, valueOf } from "./programs.mjs";

// Each round of fixes checks the project again, so only the examples pay for Node's types.
const project = createProject("typescript", ["neverthrow", "@types/node"]);
project.write("block", { ...configured(), "file.ts": "" });
project.write("example", {
  ...configured({ types: ["node"] }, { files: ["file.ts"] }),
  "file.ts": "",
});
afterAll(() => project.remove());

const cwd = project.pathOf();
const withTypes = {
  files: ["**/*.ts"],
  languageOptions: {
    parser: typescript.parser,
    parserOptions: {
      projectService: true,
      tsconfigRootDir: cwd,
      // Under CI it would otherwise read the file from the disk.
      disallowAutomaticSingleRunInference: true,
    },
  },
};

const linterFor = (overrideConfig) =>
  new ESLint({ cwd, overrideConfigFile: true, overrideConfig, fix: true });

async function lint(source, eslint, filePath) {
  const [{ messages, output = source }] = await eslint.lintText(source, { filePath });
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  return { messages, output };
}

function lintWith(rule, source, ...configs) {
  const plugins = { unicorn, "@typescript-eslint": typescript.plugin };
  const filePath = rule.startsWith("@") ? "block/file.ts" : "block/file.js";
  return lint(
    source,
    linterFor([withTypes, { plugins, rules: { [rule]: "error" } }, ...configs]),
    filePath,
  );
}

test.each(HAZARDS)("%s cannot break or change %j", async (rule, source) => {
  const value = await valueOf(source);
  const unguarded = await lintWith(rule, source);
  expect(await valueOf(unguarded.output).catch(String)).not.toBe(value);
  const guarded = await lintWith(rule, source, monadic.configs.recommended);
  expect(await valueOf(guarded.output)).toBe(value);
});

test.each([
  ["no-else-return", "if (n) { return 1; } else { y: [2]; pure: y; }", "return 1; }  y: [2];"],
  ["curly", "if (n) pure: 1; else y: [2];", "{y: [2];}"],
  ["prefer-template", "pure: 'a' + n;", "`a${"],
  ["unicorn/prefer-at", "list: [[n]]; pure: list[list.length - 1];", "list.at(-1)"],
  ["unicorn/prefer-spread", "x: for (const _ of Array.from('ab')); pure: x;", "[...'ab']"],
  ["unicorn/no-negated-condition", "if (!n) { a: [1]; } else { b: [2]; }", "if (n) { b: [2]; }"],
  ["unicorn/prevent-abbreviations", "const val = n; x: [val]; pure: x + val;", "x + value"],
  [
    "unicorn/prefer-switch",
    "if (n === 0) { a: 'a'; } else if (n === 1) { b: 'b'; } else if (n === 2) { c: 'c'; } pure: n;",
    "switch",
  ],
  ["@typescript-eslint/dot-notation", "pure: [n]['length'];", "[n].length"],
])("a harmless fix of %s applies", async (rule, body, fixed) => {
  const source = inSeq(`n: [0, 1]; ${body}`);
  const { output } = await lintWith(rule, source, monadic.configs.recommended);
  expect(output).toContain(fixed);
  expect(await valueOf(output)).toBe(await valueOf(source));
});

const withThis = (body) =>
  `import { mdo } from "monadic.macro";
  export class A { m(M) { return mdo(M, this, function* ($) { ${body} }); } }`;

test.each([
  [
    "unicorn/consistent-function-scoping",
    inSeq,
    "x: [1]; function f() { return x; } pure: f;",
    "x: [1]; function f() { return 1; } pure: f;",
  ],
  ["no-lone-blocks", inSeq, "{ x: [1]; } pure: 1;", "{ pure: 1; }"],
  ["no-invalid-this", withThis, "return () => this;", "return function () { return this; };"],
  [
    "unicorn/no-this-outside-of-class",
    withThis,
    "return this;",
    "return function () { return this; };",
  ],
])("%s reports only a real mistake", async (rule, place, valid, mistaken) => {
  const count = async (body) =>
    (await lintWith(rule, place(body), monadic.configs.recommended)).messages.length;
  expect([await count(valid), await count(mistaken)]).toEqual([0, 1]);
});

test("a harmful fix leaves its report, and the harmless ones beside it", async () => {
  const program = (call) =>
    `import { monadic } from "monadic.macro";
    monadic(function* ($) { String(${call}); yield* $(undefined); return String(${call}); });`;
  const rule = "unicorn/no-useless-undefined";
  const { output, messages } = await lintWith(
    rule,
    program("undefined"),
    monadic.configs.recommended,
  );
  expect(output).toBe(program(""));
  expect(messages.map(({ ruleId, fix }) => [ruleId, fix])).toEqual([[rule, undefined]]);
});

test("a fix applies that reaches from a block to an export", async () => {
  const program = (name) =>
    `import { monadic } from "monadic.macro"; const other = 1;
    const ${name} = 1; monadic(() => { pure: ${name}; }); export { ${name} as a, other };`;
  const rule = "unicorn/prevent-abbreviations";
  const { output } = await lintWith(rule, program("val"), monadic.configs.recommended);
  expect(output).toBe(program("value"));
});

test("a harmful suggestion is not offered", async () => {
  const source = inSeq("x: [1]; pure: x;").replace("(() =>", "(async () =>");
  const suggestions = async (...configs) =>
    (await lintWith("@typescript-eslint/require-await", source, ...configs)).messages.flatMap(
      ({ suggestions }) => suggestions,
    );
  expect(await suggestions()).toHaveLength(1);
  expect(await suggestions(monadic.configs.recommended)).toEqual([]);
});

describe.each([
  [
    "ESLint's and unicorn's recommended rules",
    [js.configs.recommended, unicorn.configs.recommended],
    "file.js",
  ],
  [
    "every rule of ESLint, unicorn and typescript-eslint",
    [js.configs.all, unicorn.configs.all, ...typescript.configs.all, withTypes],
    "file.ts",
  ],
])("%s", (_, configs, file) => {
  const eslint = linterFor([...configs, monadic.configs.recommended]);
  test.each(PROGRAMS)("keep the result of $name", async ({ name, source, run }) => {
    const filePath = `${name.endsWith(".mjs") ? "example" : "block"}/${file}`;
    const { output } = await lint(source, eslint, filePath);
    expect(await run(output)).toBe(await run(source));
  });
});
