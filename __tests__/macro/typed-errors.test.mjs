import { expect, test } from "vitest";
import { evaluate, load, require } from "../support/compile.mjs";

test.each([
  ["yield $([1]);", "bad-yield"],
  ["yield* $([1], [2]);", "bad-yield"],
  ["yield* $(...[[1]]);", "bad-yield"],
  ["yield* $.other([1]);", "bad-yield"],
  ["{ const $ = (x) => x; yield* $([1]); }", "bad-yield"],
  ["$.guard(false);", "binder-escapes"],
  ["const bind = $;", "binder-escapes"],
  ["function* inner() { yield* $([1]); }", "binder-escapes"],
  ["return monadic(function* (inner) { return yield* $([1]); });", "bad-yield"],
  ["return monadic(() => { pure: $; });", "binder-escapes"],
  ["return () => this;", "function-context"],
  ["return arguments;", "function-context"],
  ["x: for (const _ of [1]);", "mixed-spellings"],
  ["const x = yield* $([1]); x = 2;", "bound-name-assigned"],
  ["if (flag) Result.err(1);", "dropped-value"],
  ["flag && State.put(1);", "dropped-value"],
  ["flag ? log() : App.lift([]);", "dropped-value"],
])("%s", (body, code) => {
  const source = `const App = StateT(Seq); monadic(function* ($) { ${body} });`;
  expect(() => evaluate(source)).toThrow(`[monadic/${code}]`);
});

test("a call that does something, or is not the runtime's, may stand alone", () => {
  const source = `export default monadic(function* ($) {
    const log = [];
    const State = { put: (n) => log.push(n) };
    State.put(1);
    IO.run(IO.from(() => log.push(2)));
    Result.try(() => log.push(3));
    return log;
  }).first();`;
  expect(evaluate(source)).toEqual([1, 2, 3]);
});

const withoutBabel = (source) =>
  load(`const { monadic, mdo } = require("monadic.macro"); exports.default = ${source};`).default;

test.each([
  "$([1]); return 1;",
  "$.guard(false); yield* $([1]);",
  "yield $([1]);",
  "yield 1;",
  "yield* [1];",
])("with no Babel, %s is refused when it runs", (body) =>
  expect(() => withoutBabel(`[...monadic(function* ($) { ${body} })]`)).toThrow(/yield\* \$\(m\)/),
);

test("with no Babel, a block that lacks its star is refused", () => {
  expect(() => withoutBabel("monadic(function ($) { return $([1]); })")).toThrow("function* ($)");
});

test("with no Babel, a labelled block throws before any of it runs", () => {
  expect(() => withoutBabel("monadic(() => { throw 1; })")).toThrow(/babel-plugin-macros/);
  expect(() => withoutBabel("mdo(async () => { x: [1]; })")).toThrow(/babel-plugin-macros/);
});

test("`main`, which old resolvers load in place of the driver, runs typed blocks too", () => {
  const main = require("./dist/macro/index.js");
  function* block($) {
    return yield* $([1]);
  }
  expect([main, main.default, main.monadic, main.mdo].map((run) => [...run(block)])).toEqual([
    [1],
    [1],
    [1],
    [1],
  ]);
});
