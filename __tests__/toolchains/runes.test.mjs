// Svelte compiles a file after the macro has, and rewrites the variables that runes declare.
import { transform } from "monadic.macro/transform";
import { compile, compileModule } from "svelte/compiler";
import * as svelte from "svelte/internal/client";
import { describe, expect, test } from "vitest";
import { evaluate, expand, IMPORTS, load } from "../support/compile.mjs";

/** The default export of `code`, once Svelte has compiled it for a browser. */
function runWithSvelte(code) {
  const { js } = compileModule(code, { filename: "a.svelte.js", generate: "client" });
  const body = js.code.replace(/import \* as \$ from .*/, "");
  return load(`export default ($) => {}; let $; ${body.replace("export default", "const main =")}
    export const run = (runtime) => (($ = runtime), main());`).run(svelte);
}

const PATHS = {
  "the transform": (source, filename) => transform(source, filename).code,
  Babel: (source, filename) => expand(source, { filename }),
};

describe.each([
  ["the transform", "a.svelte.js"],
  ["the transform", "a.svelte.test.ts"],
  // Svelte can be told to compile other files too.
  ["the transform", "a.js"],
  ["Babel", "a.svelte.js"],
  ["Babel", undefined],
])("through %s, in %s", (path, filename) => {
  const run = (body) =>
    runWithSvelte(PATHS[path](`${IMPORTS}export default () => { ${body} };`, filename));

  test.each([
    "const double = $derived(rate * 2);",
    "const double = $derived.by(() => rate * 2);",
    "const { double } = $derived({ double: rate * 2 });",
  ])("a block reads the latest value of %s", (declaration) => {
    const body = `let rate = $state(1); ${declaration}
      const rows = monadic(() => { n: [1, 1]; pure: n * double; });
      const seen = [];
      for (const row of rows) seen.push(row, ++rate);
      return [seen, [...rows]];`;
    expect(run(body)).toEqual([
      [2, 2, 4, 3],
      [6, 6],
    ]);
  });

  test("and does not read one that it does not reach", () => {
    const body = `let user = $state(null);
      const name = $derived(user.name);
      const rows = monadic(() => { n: [1]; pure: user ? name : n; });
      return [...rows];`;
    expect(run(body)).toEqual([1]);
  });

  test("a rune may be declared in a block", () => {
    const body = `const counters = monadic(() => {
        start: [1, 5];
        let n = $state(start);
        const double = $derived(n * 2);
        pure: () => (n++, double);
      });
      return [...counters].flatMap((next) => [next(), next()]);`;
    expect(run(body)).toEqual([4, 6, 12, 14]);
  });
});

test.each([
  "let n = 0; const double = $derived(n * 2); x: [1, 2]; n = x; pure: double;",
  "let n = $state(0); x: [1, 2]; pure: ({ get n() { return n; }, add() { n += x; } });",
])("the build fails where a rune would miss a branch's copy: %s", (body) => {
  expect(() => expand(`${IMPORTS}monadic(() => { ${body} });`)).toThrow(/closure-shares-variable/);
});

test("but not for a variable that only looks like one", () => {
  const body = "let n = $(0); x: [1, 2]; n += x; pure: () => n;";
  expect(
    evaluate(`const $ = Number; export default [...monadic(() => { ${body} })].map((f) => f());`),
  ).toEqual([1, 2]);
});

describe("a generator", () => {
  const make = "(c) => monadic(() => { n: [1]; pure: n * c * limit; })";
  const moves = (source, filename) => /^function\* /m.test(expand(IMPORTS + source, { filename }));

  test.each([
    ["a.svelte", false],
    ["a.svelte.ts", false],
    ["a.vue", false],
    ["a.vue?vue&type=script&lang.js", false],
    ["a.astro", false],
    ["a.svelte/b.js", true],
    ["svelte.js", true],
  ])("moves to the top level of %s: %s", (filename, expected) => {
    expect(moves(`const f = ${make};`, filename)).toBe(expected);
  });

  test("stays with a variable of another compiler's macro", () => {
    expect(moves(`() => { const limit = $computed(f); return ${make}; };`)).toBe(false);
    expect(moves(`() => { const limit = computed(f); return ${make}; };`)).toBe(true);
  });

  test("stays in a `$:` statement, where Svelte looks for what that depends on", () => {
    const script = expand(`${IMPORTS}export let limit; $: rows = [2].map(${make});`);
    const { js } = compile(`<script>${script}</script>{rows}`, { generate: "client" });
    expect(js.code).toMatch(/legacy_pre_effect\(\s*\(\) => [^{]*limit/);
  });
});
