// A twin is JavaScript too. Compiled or on the driver, it must do what the labelled block does.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { buildWithBabel } from "../differential/build.mjs";
import { compare, sourcesOf } from "../differential/harness.mjs";
import { programs } from "../differential/programs.mjs";
import { shortOrLong } from "../support/seeds.mjs";
import { expand, IMPORTS, load, require, root } from "../support/compile.mjs";

vi.spyOn(console, "warn").mockImplementation(() => {});

const { rewrite } = require("./dist/integrations/typescript/rewrite/index.js");
/** A stand-in for a bind in a loop is only for the types, and cannot be run. */
const STAND_IN = /_monadic\d+_ends\(_monadic\d+_\$\(.*?\)\);/g;
const rewriteWith = (compiler) => (source) => {
  const twin = rewrite(require(compiler), "input.js", source);
  return twin && { ...twin, text: twin.text.replace(STAND_IN, ";") };
};
const twinOf = rewriteWith("typescript");

function fixtures(kind) {
  return readdirSync(join(root, "__fixtures__", kind)).flatMap((name) => {
    const folder = join(root, "__fixtures__", kind, name);
    const input = readdirSync(folder).find((file) => file.startsWith("input."));
    const source = readFileSync(join(folder, input), "utf8");
    return twinOf(source) ? { name, source } : [];
  });
}

async function resultOf(code) {
  const value = await load(code).default;
  if (!value?.[Symbol.iterator] && !value?.[Symbol.asyncIterator])
    return inspect(value, { depth: null });
  const items = [];
  for await (const item of value) items.push(item);
  return inspect(items, { depth: null });
}

async function expectSameResult(source, build = (twin) => twin) {
  expect(await resultOf(build(twinOf(source).text))).toBe(await resultOf(expand(source)));
}

test.each(fixtures("blocks"))("the twin of the fixture $name", ({ source }) =>
  expectSameResult(source, expand),
);

test.each([
  "x: [1, 2]; x: [x, x * 10]; const f = () => x; x: [x + 1]; pure: [f(), x];",
  "x: start(); x: [x + 1]; pure: ({ x }); function start() { return [1, 2]; }",
  "x: [f()]; _: for (const { x } of [{ x: 5 }]); pure: x; function f() { return 2; }",
  "p: for (const [_, b = p.length] of [[1], [2, 3]]); pure: [p, b, _];",
  "x: for (const x of [1, 2]); _: for (const _ of [0]) y: for (const _ of [x]) guard: y > 1; pure: [x, y];",
  "x: [1]; y: for (const _ of [2]) { x: [y, y]; } pure: x;",
  "x: [0, 1]; switch (x) { case 0: x: [5]; guard: x; case 1: pure: x; }",
  "x: [0, 1]; if (x) x: [7, 8]; else { y: [9]; }",
  "x: [0, 1]; if (x) guard: false; else pure: 'else'; pure: 'after';",
  "x: 1, [2, 3]\n y: [x]\n pure:\n y",
  "_: for (const [a] of [[1], [2]]);",
  "x: [this.n]; y: monadic(() => { pure: [arguments[0], super.m(), new.target]; }); pure: [x, y];",
])("the twin of %s", (body) =>
  expectSameResult(`${IMPORTS} const _ = "outer";
    class Base { static m() { return "base"; } }
    class Derived extends Base { static n = 4; static m() { return monadic(() => { ${body} }); } }
    export default Derived.m(6);`),
);

test.each(fixtures("errors"))("the invalid block $name is rewritten", ({ name, source }) => {
  const isAboutLabels = /^(unknown-label|keyword-needs|object-after|jump-to-bind)/.test(name);
  expect(twinOf(source).hasMisusedLabel).toBe(isAboutLabels);
});

test("no damage to a block makes the rewrite throw, or lose its place in the source", () => {
  const source = readFileSync(join(root, "__fixtures__/typescript/surroundings.ts"), "utf8");
  const ts = require("typescript");
  for (let cut = 0; cut < source.length; cut += 3) {
    const damaged = source.slice(0, cut) + (cut % 2 ? source.slice(cut + (cut % 7) + 1) : "");
    const { text, pieces = [] } = rewrite(ts, "input.ts", damaged) ?? {};
    const copies = pieces.filter(({ kind }) => kind === "copy");
    expect(copies.map(({ start, end }) => text.slice(start, end))).toEqual(
      copies.map(({ source }) => damaged.slice(source.start, source.end)),
    );
  }
});

describe("random programs", () => {
  // TypeScript takes `case (x): try {` for the start of an arrow function.
  const parses = (source) =>
    require("typescript").createSourceFile("input.js", source, 99).parseDiagnostics.length === 0;
  const labelled = (numRuns) =>
    fc
      .sample(programs, { seed: 11, numRuns })
      .map(sourcesOf)
      .filter((sources) => sources.labelled && parses(sources.labelled));
  // The oracle may be a typed block, which has no twin.
  const asTwin = (sources, respell) =>
    compare(sources, {
      ways: ["labelled"],
      build: (script) => buildWithBabel(respell(script) ?? script),
    });

  test.each(["typescript", "typescript-5"])(
    "agree with the macro's oracle on %s",
    async (compiler) => {
      const runs = shortOrLong(40, 800);
      const outcomes = [];
      for (const sources of labelled(runs)) {
        outcomes.push(await asTwin(sources, (script) => rewriteWith(compiler)(script)?.text));
      }
      expect(outcomes.filter((outcome) => outcome === "agreed").length).toBeGreaterThan(runs / 4);
    },
  );

  test("would notice a rewrite that gets guards wrong", async () => {
    const broken = (script) => twinOf(script)?.text.replaceAll(") {} else throw", ") throw");
    const search = async () => {
      for (const sources of labelled(800)) await asTwin(sources, broken);
    };
    await expect(search()).rejects.toThrow(/another value|other side effects/);
  });
});
