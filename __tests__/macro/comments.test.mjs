// Tools obey comments such as `webpackIgnore`, `@__PURE__` and `GraphQL`, but only where they stand.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { expand, load, require, root } from "../support/compile.mjs";

const { transform } = require("./dist/integrations/transform/index.js");

const IMPORTS = `import { mdo, monadic } from "monadic.macro"; import { range, Result, Task } from "monadic.macro/runtime";\n`;
const spliced = (source, keepLines) =>
  transform(IMPORTS + source, join(root, "a.js"), { quiet: true, keepLines }).code;
const WAYS = {
  Babel: (source) => expand(IMPORTS + source, { caller: { name: "test", monadicQuiet: true } }),
  "the transform": (source) => spliced(source, false),
  "the transform, keeping lines": (source) => spliced(source, true),
};

// `§` becomes a comment, and a call of a function that is named after it: `/*1*/ f1()`.
const LABELLED = [
  "x: §; pure: §;",
  "_: §; _: §;",
  "x: for (const _ of §); _: for (const [a = §] of §); pure: [§, a];",
  "x: §; if (§) y: §; const z = §; return §;",
  "for (let i = §; §; i += §) { x: §; if (x) y: §; } pure: §;",
  "for (const a of §) { x: §; } switch (§) { case §: y: §; } pure: (§);",
];
const TYPED = [
  "const x = yield* $(§); return §;",
  "return g(§, yield* $(§), §);",
  "return § + a.g(§, yield* $(§)) + §[yield* $(§)];",
  "return [§, ...§, `${§}`, { [§]: §, b: yield* $(§) }];",
  "return § && (yield* $(§)) ? § : yield* $(§);",
  "let a = §; a += yield* $(§); return a?.[§]?.(§, yield* $(§));",
  "while (yield* $(§)) g(§); return yield* $(§);",
  "if (a) (§ ? yield* $(§) : §); else (§, yield* $(§)); return (§, yield* $(§));",
];
const SEQUENCES = [
  "monadic(() => { x: §; guard: §; guard: !§; guard: § === 1; pure: §; });",
  "monadic(() => { x: range(§, §); y: [§, §]; pure: §; }).map((x) => §).filter(§).take(§).reduce(§, §);",
  "monadic(async () => { x: §; guard: await §; pure: §; }).toArray();",
  "for (const x of monadic(() => { y: §; pure: §; })) g(§);",
  "monadic(function* ($) { yield* $.guard(§); return §; });",
];
const inEveryMonad = (block) => [
  `() => mdo(Result, ${block});`,
  `mdo(Task, ${block});`,
  `mdo(Task, async ${block});`,
  `mdo(Other, ${block});`,
  `monadic(${block});`,
  `monadic(${block}).toArray();`,
];
const SOURCES = [
  ...LABELLED.map((body) => `() => { ${body} }`).flatMap(inEveryMonad),
  ...TYPED.map((body) => `function* ($) { ${body} }`).flatMap(inEveryMonad),
  ...SEQUENCES,
];

describe.each(Object.entries(WAYS))("with %s", (_, build) => {
  test.each(SOURCES)("each comment stays before its expression in %s", (template) => {
    let count = 0;
    const code = build(template.replaceAll("§", () => `/*${++count}*/ f${count}()`));
    const kept = [...code.matchAll(/\/\*(\d+)\*\/[\s(]*f\1\(/g)].map(([, number]) => +number);
    expect(
      kept.sort((a, b) => a - b),
      code,
    ).toEqual(Array.from({ length: count }, (_, i) => i + 1));
  });

  test.each([
    ["import(/* here */ yield* $(url))", /import\(\s*\/\* here \*\/\s*_bound\)/],
    ["import(/* here */ (yield* $(url)).path)", /import\(\s*\/\* here \*\/\s*_bound/],
    ["import(/* here */ a ?? (yield* $(url)))", /import\(\s*\/\* here \*\/\s*_result\)/],
    ["import(/* here */ a ? b : yield* $(url))", /import\(\s*\/\* here \*\/\s*_result\)/],
    ["import(/* here */ `./${yield* $(url)}`)", /import\(\s*\/\* here \*\/\s*`/],
    ["import(/* here */ url, yield* $(options))", /import\(\s*\/\* here \*\/\s*_url/],
    ["new Worker(/* here */ url, yield* $(options))", /Worker\(\s*\/\* here \*\/\s*_url/],
    ["g(/* here */ a.f(yield* $(m)))", /\/\* here \*\/\s*_invoke\(/],
    ["g(yield* /* here */ $(m))", /\/\* here \*\//],
    ["/* here */ yield* $(m)", /\/\* here \*\//],
  ])("%s", (expression, expected) => {
    expect(build(`mdo(Task, function* ($) { return ${expression}; });`)).toMatch(expected);
  });

  test.each([
    "(m) => ( mdo(Result, () => { x: m; pure: x; }) /* note */ )",
    "(m) => ( mdo(Result, () => { x: m; pure: x; }) // note\n )",
    "function (m) { return ( mdo(Result, () => { x: m; pure: x; }) /* note */ ); }",
    "function (m) { return mdo(Result, () => { x: m; pure: x; }) // note\n ; }",
  ])("%s keeps its comment", (source) => {
    const code = build(`export default ${source}`);
    expect(code.match(/note/g)).toHaveLength(1);
    expect(load(code).default({ ok: true, value: 1 })).toEqual({ ok: true, value: 1 });
  });

  test.each(['"text";', '{ "text"; }', '"text", yield* $(Task.pure());'])(
    "the statement %s may follow a bind",
    async (statement) => {
      const code = build(`export default Task.run(mdo(Task, function* ($) {
        const x = yield* $(Task.pure(1)); ${statement} return x;
      }));`);
      expect(await load(code).default).toBe(1);
    },
  );
});

test("a string after a bind does not become a directive", () => {
  const code = expand(`const { mdo } = require("monadic.macro");
    mdo(M, function* ($) { yield* $(m); "use server"; return 1; });`);
  expect(code).not.toMatch(/{\s*"use server"/);
});

test("parentheses around an arrow function's block stay as they are", () => {
  expect(spliced("m => ( mdo(Result, () => { _: m; }) /* note */ );")).toMatch(
    /m => \( [^]* \/\* note \*\/ \);$/,
  );
});

describe("where lines are kept, and the compiler reorders a block", () => {
  const source = `const tag = (strings) => strings.raw[0], id = (x) => x;
    export default Task.run(mdo(Task, () => {
      let text = "";
      for (const n of [1, 2]) {
        part: Task.pure(\`a\nb\`); // a line comment, with */ in it
        /* a comment
           of two lines */
        if (n > 1) _: Task.pure(/* @__PURE__ */ id(n));
        text += part;
      }
      pure: text + tag\`c\n\\d\`;
    }));
    "last line";`;

  test("later lines stay, the comments are there, and the templates are the same", async () => {
    const code = spliced(source, true);
    expect(code.split("\n").length).toBe((IMPORTS + source).split("\n").length);
    expect(code).toMatch(/\/\* @__PURE__ \*\/\s*id\(n\)/);
    expect(code).toMatch(/a line comment[^]*of two lines|of two lines[^]*a line comment/);
    expect(await load(code).default).toBe("a\nba\nbc\n\\d");
  });
});
