import { describe, expect, onTestFinished, test, vi } from "vitest";
import { buildDirectly, buildWithBabel } from "../differential/build.mjs";
import { evaluate, expand, IMPORTS, load, macros, require } from "../support/compile.mjs";
import { shortOrLong } from "../support/seeds.mjs";

const { MAX_DEPTH } = require("./dist/macro/diagnostics.js");

const times = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");

/** Each gives a block whose value is `size`. */
const SHAPES = {
  binds: (size, one) =>
    `() => { let n = 0; ${times(size, (i) => `x${i}: ${one}; n += x${i};`)} pure: n; }`,
  variables: (size, one) =>
    `() => { ${times(size, (i) => `let v${i} = 0; if (v${i} === 0) { x: ${one}; v${i} = x; }`)} pure: 0 ${times(size, (i) => `+ v${i}`)}; }`,
  branches: (size, one) =>
    `() => { let n = 0; ${times(size, () => `if (n % 2) { x: ${one}; n += x; } else { y: ${one}; n += y; }`)} pure: n; }`,
  "else if": (size, one) =>
    `() => { let n = 0; ${times(size, (i) => `if (${i + 1} === ${size}) { x: ${one}; n = x + ${i}; } else`)} {} pure: n; }`,
  cases: (size, one) =>
    `() => { let n = 0; switch (0) { ${times(size, (i) => `case ${i}: x: ${one}; n += x;`)} } pure: n; }`,
  loops: (size, one) =>
    `() => { let n = 0; ${times(size, () => `for (const k of [1]) { x: ${one}; n += x * k; }`)} pure: n; }`,
  operands: (size, one) =>
    `function* ($) { return 0 ${times(size, () => `+ (1 && (yield* $(${one})))`)}; }`,
};

/**
 * For a new variable Babel tries `_x`, `_x2` and so on in every scope around it, which takes many
 * seconds in a deep block. With this plugin, the first name that it tries is free.
 */
const quickNames = () => ({
  pre({ scope }) {
    const prototype = Object.getPrototypeOf(scope);
    const { generateUid } = prototype;
    let count = 0;
    const spy = vi.spyOn(prototype, "generateUid").mockImplementation(function (name = "temp") {
      return generateUid.call(this, `${name}_${count++}_`);
    });
    onTestFinished(() => spy.mockRestore());
  },
});

describe.each([
  ["Seq", "new Set([1])", (m) => `${m}.first()`],
  ["Result", "Result.ok(1)", (m) => `${m}.value`],
  ["State", "State.pure(1)", (m) => `State.run(${m}, 0)[0]`],
])("%s", (M, one, read) => {
  const program = (shape, size) =>
    `export default ${read(`mdo(${M}, ${SHAPES[shape](size, one)})`)};`;

  test.each(Object.keys(SHAPES))("100 %s run, and the output grows linearly", (shape) => {
    const [small, large] = [10, 100].map((size) => expand(IMPORTS + program(shape, size)));
    expect(load(large).default).toBe(100);
    expect(large.length).toBeLessThan(small.length * 12);
  });

  test("a block at the limit runs, also after preset-env", () => {
    const presets = [["@babel/preset-env", { targets: "ie 11" }]];
    const plugins = shortOrLong([quickNames, macros], [macros]);
    expect(evaluate(program("binds", MAX_DEPTH), { plugins, presets })).toBe(MAX_DEPTH);
  });

  test.each(["binds", "branches", "loops"])("5,000 %s run or stop with a clear error", (shape) => {
    // At this size, most of Babel's time goes on scopes that the macro does not read.
    const build = (size) =>
      shortOrLong(
        buildDirectly,
        buildWithBabel,
      )(`const { mdo } = require("monadic.macro");
        const { ${M} } = require("monadic.macro/runtime");
        ${read(`mdo(${M}, ${SHAPES[shape](size, one)})`)};`);
    // Early returns do not nest, so they have no limit.
    if (M === "Result") expect(build(1000)).toContain("_isOk");
    else expect(() => build(5000)).toThrow("block-too-deep");
  });
});

test("1,000 blocks in a file", () => {
  const program = (size) =>
    `export default [${times(size, (i) => `monadic(() => { x: new Set([${i}]); pure: x; }).first(),`)}];`;
  const [small, large] = [100, 1000].map((size) => expand(IMPORTS + program(size)));
  expect(load(large).default).toEqual([...Array(1000).keys()]);
  expect(large.length).toBeLessThan(small.length * 11);
});

test.each(['"); throw 1; ("', "`${boom}`", "*/ \\u2028 \\\\ %s $& </script>", "😀".repeat(30)])(
  "source text in a message stays text: %s",
  (text) => {
    const literal = JSON.stringify(text);
    expect(() => evaluate(`[...monadic(() => { _: ${literal}.length; pure: 1; })];`)).toThrow(
      `\`_: ${literal.slice(0, 30)}`,
    );
    expect(() => evaluate(`mdo(${literal}, () => {});`)).toThrow(literal.slice(0, 30));
  },
);
