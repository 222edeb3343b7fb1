import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { describe, expect, test } from "vitest";
import { macros, require, root, transform } from "../support/compile.mjs";

const HEADER = `import { monadic, mdo } from "monadic.macro"; import { Result, State } from "monadic.macro/runtime";`;

const EMITTERS = [
  ["loops", (block) => `[...monadic(${block})]`, "[1]"],
  ["fused loops", (block) => `monadic(${block}).toArray()`, "[1]"],
  ["early returns", (block) => `mdo(Result, ${block})`, "Result.ok(1)"],
  ["chains", (block) => `State.run(mdo(State, ${block}), 0)`, "State.pure(1)"],
];

function run(source, options) {
  const { code, map } = transform(`${HEADER}\n${source}`, {
    sourceMaps: true,
    presets: [["@babel/preset-env", { targets: { node: "current" }, modules: "commonjs" }]],
    ...options,
  });
  const exports = {};
  return {
    map,
    exports,
    start: () =>
      (0, eval)(`(require, exports) => {\n${code}\n}\n//# sourceURL=compiled.js`)(require, exports),
  };
}

describe.each(EMITTERS)("source maps for %s", (_, wrap, one) => {
  test.each([
    `() => {\n x: ${one};\n const y = x.a.b; // here\n pure: y;\n}`,
    `() => {\n x: ${one};\n y: x.a.b; // here\n pure: y;\n}`,
    `() => {\n x: ${one};\n y: x; // here\n pure: y;\n}`,
    `() => {\n x: ${one};\n _: x; // here\n}`,
    `() => {\n for (const n of [1]) {\n x: ${one};\n throw new Error(x); // here\n}\n}`,
    `function* ($) {\n const x = 1;\n return [\n x.missing(yield* $(${one})), // here\n ];\n}`,
  ])("%j", (block) => {
    const { map, start } = run(wrap(block));
    let stack = "";
    try {
      start();
    } catch (error) {
      stack = error.stack;
    }
    const [line, column] = /compiled\.js:(\d+):(\d+)/.exec(stack).slice(1).map(Number);
    const position = originalPositionFor(new TraceMap(map), { line: line - 1, column: column - 1 });
    expect(position.line).toBe(2 + block.split("\n").findIndex((text) => text.includes("// here")));
  });
});

// Jest puts Istanbul before a preset's macros and after a plugin's.
describe.each([
  ["before", (istanbul) => [istanbul, macros]],
  ["after", (istanbul) => [macros, istanbul]],
])("coverage instrumented %s the macro", (order, plugins) => {
  let files = 0;
  function covered(source) {
    const filename = `${root}covered-${order}-${files++}.js`;
    const { exports, start } = run(source, {
      filename,
      plugins: plugins(["istanbul", { cwd: root, exclude: [] }]),
    });
    start();
    const { s, b, f } = globalThis.__coverage__[filename];
    return {
      result: exports.result,
      missed: [s, b, f]
        .flatMap(Object.values)
        .flat()
        .filter((count) => count === 0).length,
    };
  }

  const blocks = (one) => [
    `() => {\n x: for (const _ of ${one})\n y: for (const _ of ${one})\n _: ${one}\n pure: x + y\n}`,
    `() => { x: ${one}; last: for (const _ of ${one}); }`,
    `() => { let n = 0; for (const k of [0, 1]) { if (k) { x: ${one}; n += x; } } pure: n; }`,
    `function* ($) { const [a = yield* $(${one})] = []; return [a].at?.(0 * (yield* $(${one}))) && (yield* $(${one})); }`,
  ];

  test.each(
    EMITTERS.flatMap(([name, wrap, one]) => blocks(one).map((block) => [name, wrap(block)])),
  )("%s: %j", (_, expression) => {
    const source = `exports.result = ${expression};`;
    const plain = run(source);
    plain.start();
    expect(covered(source)).toEqual({ result: plain.exports.result, missed: 0 });
  });

  test("a branch that the user did not take still counts", () => {
    expect(
      covered("mdo(Result, () => { x: Result.ok(1); if (x) pure: 1; else pure: 2; });").missed,
    ).toBeGreaterThan(0);
  });

  test("a last `if` with no `else` is no error, and mistakes still are", () => {
    const source = "exports.result = [...monadic(() => { x: [0, 1]; if (x) _: [5]; })];";
    expect(covered(source)).toEqual({ result: [undefined, 5], missed: 0 });
    expect(() => covered("monadic(() => { x: [1]; x && x > 1; pure: x; });")).toThrow("no-effect");
    expect(() => covered("monadic(() => [1]);")).toThrow("bare-last-expression");
  });
});
