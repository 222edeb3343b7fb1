// Valid programs for the linters to fix, and what a program gives once compiled.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { expand, load, root } from "../support/compile.mjs";

export const inSeq = (body, before = "") =>
  `import { monadic } from "monadic.macro";\n${before}\nexport default monadic(() => {\n${body}\n});\n`;

const inMonad = (block, before) =>
  `import { mdo } from "monadic.macro";\n${before}\nexport default mdo(M, ${block});\n`;

const ARRAYS = "const M = { pure: (x) => [x], flatMap: (m, f) => m.flatMap((x) => f(x)) };";
const PROMISES = "const M = { pure: async (x) => x, flatMap: (m, f) => m.then(f) };";

/** Each with a rule whose fix, left alone, breaks or changes it. */
export const HAZARDS = [
  [
    "no-else-return",
    inSeq("n: [0, 1]; { if (n) { return n; } else { x: [5]; _: [x]; } pure: x; }", "const x = 9;"),
  ],
  ["no-useless-return", inSeq("_: [1, 2]; return;")],
  ["no-unused-labels", inSeq("x: for (const _ of [1]); pure: x;")],
  [
    "unicorn/prevent-abbreviations",
    inSeq("_: for (const [key, val] of [[1, 2]]); pure: key + val;"),
  ],
  [
    "unicorn/prefer-switch",
    inSeq(
      "n: [1, 2, 3]; if (n === 1) { a: 'a'; } else if (n === 2) { b: 'b'; } else if (n === 3) { c: 'c'; }",
    ),
  ],
  [
    "unicorn/no-array-for-each",
    inSeq("const seen = []; pure: [1].forEach((n) => { seen.push(n); });"),
  ],
  [
    "unicorn/no-useless-spread",
    inMonad("() => { x: for (const _ of [...new Set([1])]); pure: x; }", ARRAYS),
  ],
  [
    "unicorn/no-single-promise-in-promise-methods",
    inSeq("pure: await Promise.all([1]);").replace("(() =>", "(async () =>"),
  ],
  [
    "unicorn/prefer-dom-node-append",
    inSeq(
      "pure: list.appendChild(item);",
      "const item = {}; const list = { appendChild: () => 1, append() {} };",
    ),
  ],
  [
    "unicorn/no-useless-undefined",
    inMonad(
      "function* ($) { return [yield* $(undefined)]; }",
      "const M = { pure: (x) => x, flatMap: (m, f) => f(m) };",
    ),
  ],
  ["@typescript-eslint/promise-function-async", inSeq("return Promise.resolve(1);")],
  [
    "@typescript-eslint/promise-function-async",
    inMonad("() => { return Promise.resolve(1); }", PROMISES),
  ],
  [
    "@typescript-eslint/no-confusing-void-expression",
    inSeq("x: [1]; return note();", "function note() {}"),
  ],
];

/** Forms that some linter's defaults have a word to say about. */
const FORMS = [
  inSeq("x: [0, 1]; { if (x) { return x; } else { const x = 5; _: [x]; } pure: x; }"),
  inSeq("value: [1]; pure: value + val;", "const val = 5;"),
  inSeq("n: [1, 2]; { n: [n * 2]; _: [n]; } pure: n;"),
  inSeq(
    "p: for (let [k, spare] of [[1, 2]]) {} q: for (const _ of [k]) { z: [q]; } _: new Set([1]); pure: p;",
  ),
  inSeq("n: [1, 2]; switch (n) { case 1: if (n) pure: 1; else pure: 2; default: pure: 3; }"),
  inSeq("n: [0, 1]; guard: n >= 0; if (n) { return n; } else { last: [7]; }"),
  inMonad("function* ($) { return 1; }", ARRAYS),
  inMonad(
    "function* ($) { const n = yield* $([0, 1]); if (n) { yield* $([1, 2]); } else { yield* $([3]); } return n; }",
    ARRAYS,
  ),
];

const read = (...path) => readFileSync(join(root, ...path), "utf8");

/** Several tests ask about the same text, and most fixes leave it as it was. */
function remembering(compute) {
  const known = new Map();
  return (source) => {
    if (!known.has(source)) known.set(source, compute(source));
    return known.get(source);
  };
}

const expandOnce = remembering(expand);
const outputOf = remembering(runInProcess);

export const PROGRAMS = [
  ...HAZARDS.map(([, source], index) => ({ name: `hazard-${index}.js`, source, run: valueOf })),
  ...FORMS.map((source, index) => ({ name: `form-${index}.js`, source, run: valueOf })),
  ...readdirSync(join(root, "__fixtures__/blocks")).map((name) => ({
    name: `${name}.js`,
    source: read("__fixtures__/blocks", name, "input.js"),
    run: valueOf,
  })),
  ...readdirSync(join(root, "examples"))
    .filter((name) => name.endsWith(".mjs"))
    .map((name) => ({ name, source: read("examples", name), run: outputOf })),
];

/** The default export, with a sequence's kind and items. */
export async function valueOf(source) {
  const value = await load(expandOnce(source)).default;
  const kind = value?.[Symbol.toStringTag];
  return inspect(kind?.endsWith("Seq") ? [kind, await value.toArray()] : value, { depth: null });
}

/** What a program prints. */
function runInProcess(source) {
  const script = ["--input-type=module", "--eval", expand(source)];
  const options = { cwd: root, input: "1\n2\n3\n", encoding: "utf8" };
  return execFileSync(process.execPath, [...script, "example", "the", "LICENSE"], options);
}
