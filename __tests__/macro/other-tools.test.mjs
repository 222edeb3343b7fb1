import ts from "typescript";
import { describe, expect, test } from "vitest";
import { expand, load, onlyThisMacro, require } from "../support/compile.mjs";

const OURS = `import { monadic, mdo } from "monadic.macro";`;
const RUNTIME = `import { Result } from "monadic.macro/runtime";`;
const resolvePath = (name) => require.resolve(name === "monadic.macro" ? "./dist/macro" : name);

describe("Lingui", () => {
  const THEIRS = `import { t, plural } from "@lingui/core/macro"; import { Trans, useLingui } from "@lingui/react/macro";`;
  const linguiConfig = require("@lingui/conf").makeConfig({ locales: ["en"] });
  const macros = ["macros", { resolvePath, lingui: { linguiConfig } }];
  const plugin = ["@lingui/babel-plugin-lingui-macro", { linguiConfig }];
  const jsx = { parserOpts: { plugins: ["jsx"] } };

  const SETUPS = {
    "its import first": (code) => expand(THEIRS + OURS + code, { ...jsx, plugins: [macros] }),
    "its import second": (code) => expand(OURS + THEIRS + code, { ...jsx, plugins: [macros] }),
    "its plugin after ours": (code) =>
      expand(OURS + THEIRS + code, { ...jsx, plugins: [onlyThisMacro, plugin] }),
    "a later pass": (code) =>
      expand(expand(OURS + THEIRS + code, { ...jsx, plugins: [onlyThisMacro] }), {
        ...jsx,
        plugins: [plugin],
      }),
  };

  const idsIn = (code) => [...code.matchAll(/\bid: "([^"]+)"/g)].map(([, id]) => id).sort();
  /** What extraction finds, which never expands a block. */
  const extracted = (code) => idsIn(expand(THEIRS + code, { ...jsx, plugins: [plugin] }));

  function run(code) {
    const { i18n } = require("@lingui/core");
    i18n.loadAndActivate({ locale: "en", messages: {} });
    const presets = [["@babel/preset-react", { runtime: "classic", pragma: "Array.of" }]];
    const stubbed = code.replace(
      /import \{[^}]*\} from "@lingui\/react";/g,
      (line) =>
        `${line
          .replace("import", "const")
          .replaceAll(" as ", ": ")
          .replace(
            /from.*/,
            "=",
          )} { Trans: 0, useLingui: () => ({ _: (m) => require("@lingui/core").i18n._(m) }) };`,
    );
    return load(expand(stubbed, { plugins: [], presets })).default;
  }

  describe.each(Object.entries(SETUPS))("with %s", (_, build) => {
    test.each([
      [
        "const all = (names) => monadic(() => { name: names; pure: t`Hi ${name}`; }); export default [...all(['A'])];",
        ["Hi A"],
      ],
      [
        "const name = 'A'; export default [...monadic(() => { name: [name + 'B']; pure: t`Hi ${name}`; })];",
        ["Hi AB"],
      ],
      [
        "export default mdo(Result, () => { n: Result.ok(1); n: Result.ok(n + 1); pure: t`Got ${plural(n, { one: '# cat', other: '# cats' })}`; }).value;",
        "Got 2 cats",
      ],
      [
        "export default t`Sum ${monadic(() => { x: [1, 2]; pure: x; }).reduce((a, b) => a + b)}`;",
        "Sum 3",
      ],
      [
        "function use(name) { const { t } = useLingui(); return monadic(() => { name: [name]; pure: t`Hi ${name}`; }); } export default [...use('A')];",
        ["Hi A"],
      ],
      [
        "const use = (name) => monadic(() => { name: [name]; pure: <p><Trans>Hi {name}</Trans></p>; }); export default [...use('A')][0][2][1].values;",
        { name: "A" },
      ],
      [
        "export default mdo(Result, function* ($) { const get = () => t`Hi ${name}`; const name = yield* $(Result.ok('A')); return get(); }).value;",
        "Hi A",
      ],
    ])("%s", (code, expected) => {
      const built = build(RUNTIME + code);
      expect(built).not.toContain('"monadic.macro"');
      expect([idsIn(built), run(built)]).toEqual([extracted(code), expected]);
    });
  });

  test.each(Object.keys(SETUPS).slice(0, 2))("a bind inside a message, with %s", (setup) => {
    const code =
      "export default [...monadic(function* ($) { const a = 1; return t`${a} ${yield* $([2])}`; })];";
    const built = SETUPS[setup](code);
    expect([idsIn(built), run(built)]).toEqual([extracted(code), ["1 2"]]);
  });

  test.each([
    `import { monadic } from "monadic.macro"; ${THEIRS} import { mdo } from "monadic.macro";`,
    `const { monadic, mdo } = require("monadic.macro"); ${THEIRS}`,
  ])("it goes first however ours is imported: %s", (imports) => {
    const code = "export default [...monadic(() => { _: mdo(() => { pure: t`Hi`; }); })];";
    const built = expand(imports + code, { plugins: [macros] });
    expect([built.includes('"monadic.macro"'), run(built)]).toEqual([false, ["Hi"]]);
  });
});

test("a later macro that keeps its import runs once, and not on a label's name", () => {
  const seen = [];
  const counting = ({ references }) => (
    seen.push(references.default.length),
    { keepImports: true }
  );
  const other = Object.assign(counting, { isBabelMacro: true, options: {} });
  const load = (name) => (name === "other.macro" ? other : require("./dist/macro"));
  const plugins = [["macros", { resolvePath: String, require: load }]];
  for (const label of ["x", "m"]) {
    expand(`${OURS} import m from "other.macro"; m(); monadic(() => { ${label}: xs; pure: m; });`, {
      plugins,
    });
  }
  expect(seen).toEqual([2, 1]);
});

describe("after TypeScript's CommonJS output", () => {
  const build = (source, target = "ES2022") =>
    expand(
      ts.transpileModule(source, {
        compilerOptions: { module: "commonjs", target, esModuleInterop: true },
      }).outputText,
      { sourceType: "script" },
    );

  test.each([
    [`import { range, Result, StateT, Seq } from "monadic.macro/runtime";`, ""],
    [`import * as R from "monadic.macro/runtime";`, "R."],
  ])("%s is still recognised", (runtime, R) => {
    const built = build(`${OURS} ${runtime}
      export default [
        monadic(() => { x: ${R}range(3); pure: x; }).toArray(),
        mdo(${R}Result, () => { x: ${R}Result.ok(1); pure: x; }),
      ];`);
    expect(load(built).default).toEqual([[0, 1, 2], { ok: true, value: 1 }]);
    expect(built).not.toMatch(/flatMap|\.range\b/);
    const stack = `${OURS} ${runtime} mdo(${R}StateT(${R}Seq), async () => { _: m; });`;
    expect(() => build(stack)).toThrow("async-unsupported");
  });

  test.each([true, false])("a label hides an export or an import, with a map: %s", (mapped) => {
    const source = `${OURS} import { range, Option as Maybe } from "monadic.macro/runtime";
      import * as R from "monadic.macro/runtime";
      export const limit = 2;
      const lazy = () => monadic(() => {
        limit: range(limit, 3 * limit, 3);
        range: [() => 7];
        Result: [R.Result.ok(0).value];
        inner: [monadic(() => { _: [0]; pure: limit; })];
        pure: [{ limit }, range(), inner.first(), R.Result.ok(Result).value, exports.limit];
      });
      export default [...lazy()];
      export const renamed = [...monadic(() => { Maybe: [1]; pure: Maybe; })];
      export namespace Space { export const n = 0, ns = [...monadic(() => { n: [n + 1]; pure: n; })]; }`;
    const compilerOptions = {
      module: "commonjs",
      target: "ES2022",
      inlineSourceMap: mapped,
      inlineSources: mapped,
    };
    const { outputText } = ts.transpileModule(
      mapped ? source : source.replace("exports.limit", "2"),
      { compilerOptions },
    );
    const exported = load(expand(outputText, { sourceType: "script" }));
    expect(exported.default).toEqual([2, 5].map((limit) => [{ limit }, 7, limit, 0, 2]));
    if (mapped) expect([exported.renamed, exported.Space.ns]).toEqual([[1], [1]]);
  });

  test("an error is shown in the TypeScript source", () => {
    const source = `${OURS}\ninterface Unseen {\n  a: 1;\n}\nmonadic((): void => {\n  x: [1];\n  x > 1;\n  pure: x;\n});`;
    const compilerOptions = { module: "commonjs", inlineSourceMap: true, inlineSources: true };
    const { outputText } = ts.transpileModule(source, { compilerOptions });
    expect(() => expand(outputText, { sourceType: "script" })).toThrow(
      expect.objectContaining({
        message: expect.stringContaining("> 7 |   x > 1;"),
        loc: { line: 7, column: 2, end: { line: 7, column: 8 } },
      }),
    );
  });

  test("a default import beside a named one", () => {
    const source = `import all from "monadic.macro"; import { mdo } from "monadic.macro";
      export default [...all(() => { x: mdo(() => { pure: 1; }); pure: x; })];`;
    expect(load(build(source)).default).toEqual([1]);
  });

  test.each([
    "async () => { x: xs; pure: x; }",
    "async function () { _: xs; }",
    "async function* ($) {}",
  ])("an old target is named: %s", (block) =>
    expect(() => build(`${OURS} monadic(${block});`, "ES2016")).toThrow("async-downlevelled"),
  );
});

describe("React Compiler", () => {
  const hook = (block) => `${OURS} ${RUNTIME}
    const useState = () => {};
    export default function useRows(xs) { useState(); return [${block}]; }`;
  const compiler = "react-compiler";
  const run = (code) =>
    load(code.replace(/import \{ c as (\w+) \}.*/, "const $1 = (n) => Array(n);")).default([1, 2]);

  test.each([
    ["monadic(() => { x: xs; guard: x > 1; pure: x; }).toArray()", [2]],
    ["mdo(Result, () => { _: Result.err(xs.length); return 1; })", { ok: false, error: 2 }],
  ])("%s works before it, and names it after it", (block, expected) => {
    const source = hook(block);
    expect(run(expand(source, { plugins: [onlyThisMacro, compiler] }))).toEqual([expected]);
    expect(() => expand(source, { plugins: [compiler, onlyThisMacro] })).toThrow("after-react");
    expect(() => expand(expand(source, { plugins: [compiler] }))).toThrow("after-react");
  });

  test("a typed block, or one outside a component, works after it", () => {
    const source = `${hook("[...monadic(function* ($) { return yield* $(xs); }), ...plain]")}
      const plain = monadic(() => { x: [3]; pure: x; });
      export function useOther(a) { useState(); return [a]; }`;
    expect(run(expand(source, { plugins: [compiler, onlyThisMacro] }))).toEqual([[1, 2, 3]]);
    expect(run(expand(expand(source, { plugins: [compiler] })))).toEqual([[1, 2, 3]]);
  });
});

test("with `retainLines`, a block's code stays on its lines", () => {
  const source = `${OURS}\nexport default (xs) => monadic(() => {\n  x: xs;\n  pure: here(x);\n});`;
  expect(expand(source, { retainLines: true }).split("\n")[3]).toContain("here(x)");
});
