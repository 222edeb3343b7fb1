import { format } from "prettier";
import { expect, test } from "vitest";
import { expand, load } from "../support/compile.mjs";

const SOURCE = `import { monadic, mdo } from "monadic.macro";
import { range, Result } from "monadic.macro/runtime";
const rows = monadic(() => {
  x: for (const _ of range(1, 4));
  y: for (const _ of range(x));
  guard: y % 2 === 0;
  const z = x + y;
  pure: z;
});
export default mdo(Result, function* ($) {
  const all = yield* $(Result.ok([...rows]));
  return all.join();
});
`;

const EXPECTED = { ok: true, value: "1,2,3,5" };
const result = (source, options) => load(expand(source, options)).default;

test.each([
  ["as it is", SOURCE],
  ["CRLF", SOURCE.replaceAll("\n", "\r\n")],
  ["a byte-order mark", `\uFEFF${SOURCE}`],
  ["tabs", SOURCE.replaceAll("  ", "\t")],
  ["no semicolons", SOURCE.replaceAll(";", "")],
  ["one line", SOURCE.replaceAll("\n", " ")],
  [
    "non-ASCII names",
    SOURCE.replace(/\bx\b/g, "größe")
      .replace(/\by\b/g, "𝑦")
      .replace(/\ball\b/g, "全部"),
  ],
  [
    "comments between statements",
    SOURCE.replaceAll(";\n", "; // line\n/* block\n*/\n").replaceAll(": ", ": /* label */ "),
  ],
  ["comments before values", SOURCE.replace(/(pure:|guard:|\$\() ?/g, "$1 // why\n")],
])("%s", (_, source) => expect(result(source)).toEqual(EXPECTED));

test.each([true, false])("Prettier's output, with semi: %s", async (semi) => {
  for (const source of [SOURCE, SOURCE.replaceAll(";", "")]) {
    expect(result(await format(source, { parser: "babel", semi }))).toEqual(EXPECTED);
  }
});

test("a folder with spaces", () => {
  expect(result(SOURCE, { filename: "My Projects/año nuevo/input.js" })).toEqual(EXPECTED);
});

test("parentheses kept as nodes, and lines kept in place", () => {
  const source = SOURCE.replace("range(x)", "(range(x))")
    .replace("$(Result", "$((Result")
    .replace("]))", "])))");
  expect(
    result(source, { retainLines: true, parserOpts: { createParenthesizedExpressions: true } }),
  ).toEqual(EXPECTED);
});

test("Flow", () => {
  const typed = SOURCE.replace(
    "const z = x + y",
    "type N = number; const z: N = (x: any) + y",
  ).replace("const all", "const all: Array<number>");
  expect(result(`// @flow\n${typed}`, { presets: ["@babel/preset-flow"] })).toEqual(EXPECTED);
});

test("JSX", () => {
  const source = `import { monadic } from "monadic.macro";
    const h = (type, props, ...children) => [type, props, ...children];
    const Tag = "outer";
    export default [
      ...monadic(() => { Tag: [Tag + "!"]; ui: [{ Tag }]; pure: <Tag Tag={Tag}><ui.Tag /></Tag>; }),
      ...monadic(function* ($) { let n = 0; return <p a={n++} {...{ b: n++ }}><i>{n++}</i>{yield* $([n++, 9])}</p>; }),
    ];`;
  expect(
    result(source, { presets: [["@babel/preset-react", { runtime: "classic", pragma: "h" }]] }),
  ).toEqual([
    ["outer!", { Tag: "outer!" }, ["outer!", null]],
    ["p", { a: 0, b: 1 }, ["i", null, 2], 3],
    ["p", { a: 0, b: 1 }, ["i", null, 2], 9],
  ]);
});
