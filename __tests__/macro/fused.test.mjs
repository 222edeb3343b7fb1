// A block that is used up where it stands shares its loops with the code around it.
import { describe, expect, test } from "vitest";
import { evaluate, expand, IMPORTS } from "../support/compile.mjs";

const XS = "monadic(() => { x: [1, 2]; pure: x; })";
const typescript = { filename: "input.ts", presets: ["@babel/preset-typescript"] };

const isFused = (source) => !/_(seq|asyncSeq|block)\b/.test(expand(IMPORTS + source));
const returned = (body, options) => evaluate(`export default (() => { ${body} })();`, options);

describe("the body of a for…of keeps its meaning", () => {
  test.each([
    ["its own name is the block's", `for (const x of ${XS}) out.push(x);`, [1, 2]],
    [
      "closures",
      `const fs = []; for (let n of ${XS}) fs.push(() => n); out.push(...fs.map((f) => f()));`,
      [1, 2],
    ],
    ["a pattern", `for (const [a, b = 5] of ${XS}.map((n) => [n])) out.push(a + b);`, [6, 7]],
    ["an assignment", `for (out[out.length] of ${XS});`, [1, 2]],
    ["a var", `for (var n of ${XS}) var m = n; out.push(n, m);`, [2, 2]],
    ["yield", `function* g() { for (const n of ${XS}) yield n; } out.push(...g());`, [1, 2]],
    ["an else after it", `if (out) for (const n of ${XS}) out.push(n); else out.push(0);`, [1, 2]],
    [
      "loops in loops",
      `for (const a of ${XS}.map((n) => n * 10)) for (const b of ${XS}) { if (a + b === 11) continue; if (a + b === 22) break; out.push(a + b); }`,
      [12, 21],
    ],
    [
      "blocks in its body and its methods",
      `for (const a of ${XS}.take(${XS}.first())) out.push(a, mdo(Option, () => { n: Option.some(7); pure: n; }).value);`,
      [1, 7],
    ],
    ["a block as a seed", `out.push(${XS}.reduce((a, b) => a + b, ${XS}.first()));`, [4]],
  ])("fused: %s", (_, body, expected) => {
    expect(returned(`const out = []; ${body} return out;`)).toEqual(expected);
    expect(isFused(body)).toBe(true);
  });

  test.each([
    [
      "it reads a name that the block binds",
      `const x = 0; for (const n of ${XS}) out.push(n + x);`,
      [1, 2],
    ],
    [
      "its var is a name that the block binds",
      `for (const n of ${XS}) var x = n; out.push(x);`,
      [2],
    ],
    ["eval", `const x = 0; for (const n of ${XS}) out.push(eval("x"));`, [0, 0]],
    [
      "a label around it is the block's too",
      `a: for (const n of monadic(() => { a: for (;;) break a; pure: 1; })) { out.push(n); break a; }`,
      [1],
    ],
    [
      "the block reads the loop's name too early",
      `const n = [1]; try { for (const n of monadic(() => { x: n; pure: x; })); } catch (e) { out.push(e.name); }`,
      ["ReferenceError"],
    ],
    [
      "it holds another block's bind",
      `out.push(...monadic(() => { for (const a of ${XS}) { _: [0, 0]; } pure: 1; }));`,
      [1, 1, 1, 1],
    ],
    [
      "it is another block's bind",
      `out.push(...monadic(() => { a: for (const _ of ${XS}); pure: -a; }));`,
      [-1, -2],
    ],
  ])("not fused: %s", (_, body, expected) => {
    expect(returned(`const out = []; ${body} return out;`)).toEqual(expected);
    // Only the block in the loop's head can be this generator: a spread fuses the one around it.
    expect(expand(IMPORTS + body)).toMatch(/\b_seq\(/);
  });

  test("await, in the body of a loop that does not wait", async () => {
    const body = `const out = []; for (const n of ${XS}) out.push(await n); return out;`;
    expect(await evaluate(`export default (async () => { ${body} })();`)).toEqual([1, 2]);
  });

  test("a generator around it closes the block's sources when it is stopped", () => {
    const body = `const log = [];
      function* source() { try { yield 1; } finally { log.push("closed"); } }
      function* g() { for (const n of monadic(() => { x: source(); pure: x; })) yield n; }
      const [first] = g(); return [first, log];`;
    expect(returned(body)).toEqual([1, ["closed"]]);
  });

  test("at the top level, with a lazy block in a function in its body", () => {
    const source = `const out = []; for (const n of ${XS}) out.push((() => ${XS})().take(n).toArray()); export default out;`;
    expect(evaluate(source)).toEqual([[1], [1, 2]]);
  });
});

describe("collections", () => {
  test.each([
    [`const Array = { from: (m) => String(m) }; return Array.from(${XS});`],
    [`class Set { constructor(m) { this.m = m; } } return String(new Set(${XS}).m);`],
    [`return monadic(() => { Map: [String]; pure: new Map(${XS}) + ""; }).first();`],
    [`namespace Array { export const from = String; } return Array.from(${XS});`],
  ])("one's own is given the sequence: %s", (body) => {
    const [, before = "", rest] = /^(namespace.*?})?(.*)/.exec(body);
    expect(evaluate(`${before} export default (() => { ${rest} })();`, typescript)).toBe(
      "[object Seq]",
    );
  });

  test("a Map reads each entry as it comes, and refuses what is none", () => {
    const block = "monadic(() => { x: [1, 2]; pair[0] = pair[1] = x; pure: pair; })";
    expect(returned(`const pair = []; return [...new Map(${block}).keys()];`)).toEqual([1, 2]);
    expect(() => returned(`new Map(monadic(() => { _: ["ab"]; }));`)).toThrow(TypeError);
  });

  test("an object spread is not iteration", () => {
    expect(returned(`return { ...${XS} }[0];`)).toBeUndefined();
  });
});

test.each([
  "take(-1).first()",
  "drop(NaN).first()",
  "flatMap(1).first()",
  "flatMap(() => 1).first()",
  "map(1).first()",
  "filter().first()",
  "filter(null).first()",
  "takeWhile('a').first()",
  "forEach({})",
  "reduce(0, (a, b) => a + b)",
  "some()",
  "find(null)",
  "every('a')",
])("%s fails as it does on a block that has escaped", (call) => {
  const message = (m) => returned(`try { ${m}.${call}; } catch (error) { return String(error); }`);
  expect(message(XS)).toMatch(new RegExp(`^(Range|Type)Error: .*${/\w+/.exec(call)}`));
  expect(message(XS)).toBe(message(`[${XS}][0]`));
});

describe("an async block", () => {
  test("waits only for promises, once its caller has gone on", async () => {
    const body = `const log = [];
      const done = monadic(async () => { x: [1, 2, Promise.resolve(3)]; pure: x; }).forEach((x) => {
        log.push(x);
        queueMicrotask(() => log.push(-x));
      });
      log.push("caller");
      return done.then(() => log);`;
    expect(await returned(body)).toEqual(["caller", 1, 2, -1, -2, 3, -3]);
  });

  test.each([
    ["(sum, n) => sum + n", true],
    ["function (sum, n) { if (n) return sum + n; return -1; }", true],
    ["(sum, n) => n ? sum + n : sum", false],
    ["async (sum, n) => sum + n", false],
    ["(sum, n) => Promise.resolve(sum + n)", false],
  ])("reads an array with no await in the loop, if %s gives no promise", async (f, avoidsAwait) => {
    const body = `const xs = [1, Promise.resolve(2), 3, 4];
      return monadic(async () => { x: xs; pure: x === 3 ? Promise.resolve(30) : x; }).reduce(${f}, 0);`;
    expect(await returned(body)).toBe(37);
    expect(expand(`${IMPORTS} () => { ${body} };`).includes("do {")).toBe(avoidsAwait);
  });

  test("in a for await, lets other work go on between rounds", async () => {
    const body = `return (async () => {
      const sent = []; let failed = false;
      for await (const n of monadic(async () => { x: [1, 2, 3]; pure: x; })) {
        if (failed) break;
        Promise.reject(sent.push(n)).catch(() => { failed = true; });
      }
      return sent;
    })();`;
    expect([isFused(`() => { ${body} };`), await returned(body)]).toEqual([true, [1]]);
  });

  test("closes an iterator whose item rejects", async () => {
    const body = `const log = [];
      function* source() { try { yield Promise.reject("no"); } finally { log.push("closed"); } }
      return monadic(async () => { _: source(); pure: 1; }).toArray().catch((error) => [error, log]);`;
    expect(await returned(body)).toEqual(["no", ["closed"]]);
  });

  test("takes an async iterator's items as they are", async () => {
    const body = `const next = async () => ({ value: Promise.resolve(1) });
      return monadic(async () => { x: ({ [Symbol.asyncIterator]: () => ({ next }) }); pure: typeof x; }).first();`;
    expect(await returned(body)).toBe("object");
  });
});

describe("a block that binds itself needs no stack", () => {
  const step = (kind, source) =>
    `monadic(${kind} () => { if (n === 0) return 0; x: ${source}; pure: x + 1; })`;

  test.each([
    ["directly", `const f = (n) => ${step("", "f(n - 1)")};`],
    ["when async", `const f = (n) => ${step("async", "f(n - 1)")};`],
    [
      "through a method chain",
      `const f = (n) => ${step("", "f(n - 1).map(Number)")}.filter(() => true);`,
    ],
    [
      "through another function",
      `function f(n) { return ${step("", "g(n - 1)")}; } const g = (n) => f(n);`,
    ],
    [
      "through a local",
      `const f = (n) => monadic(() => { if (!n) return 0; const rest = f(n - 1); x: rest; pure: x + 1; });`,
    ],
    [
      "through a nested block",
      `const f = (n) => ${step("", "monadic(() => { y: f(n - 1); pure: y; })")};`,
    ],
    [
      "as a method",
      `class C { down(n) { return ${step("", "this.down(n - 1)")}; } } const f = (n) => new C().down(n);`,
    ],
    [
      "through a variable in a loop",
      `function f(n) { let s = [0]; while (n--) { const last = s; s = monadic(() => { x: last; pure: x + 1; }); } return s; }`,
    ],
  ])("%s", async (_, definition) => {
    expect(await returned(`${definition} return f(20000).toArray();`)).toEqual([20_000]);
  });

  test("one that only gives its own kind stays a generator", () => {
    const source = "const tree = (n) => monadic(() => { x: below(n); pure: tree(x); });";
    expect(expand(IMPORTS + source)).toContain("function*");
  });
});

test("a search over ranges is lazy, in order and stack safe at any depth", () => {
  const body = `const paths = monadic(() => {
      let sum = 0;
      for (let i = 0; i < 50000; i++) { bit: range(2); sum = i < 49998 ? sum + bit : sum * 2 + bit; }
      pure: sum;
    });
    return paths.take(5).toArray();`;
  expect(returned(body)).toEqual([0, 1, 2, 3, 4]);
});
