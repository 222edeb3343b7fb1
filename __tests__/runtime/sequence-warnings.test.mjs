// Each warning is given once, so each case runs on a copy of the runtime that is its own.
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { expand, root } from "../support/compile.mjs";

/** For the platform `node`, the bundle reads `process.env` as it runs. */
const bundle = (contents, options) =>
  buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    write: false,
    format: "cjs",
    platform: "node",
    ...options,
  }).outputFiles[0].text;

const EVERYTHING = `export { monadic, mdo } from "monadic.macro";
  export * from "monadic.macro/internal";
  export * from "monadic.macro/runtime";`;
const loadRuntime = new Function("module", "process", "console", bundle(EVERYTHING));

const PRELUDE = `const { monadic, mdo } = require("monadic.macro");
  const { AsyncSeq, range, Result, ResultT, Seq, StateT, Task } = require("monadic.macro/runtime");
  const keys = new Map([[1, 0], [2, 0]]).keys();
  const later = (async function* () { yield* [1, 2]; })();
  const stored = (m) => m;`;

/** What `body` returns, and the warnings that it gives. */
async function run(body, { driver = false, process = { env: {} } } = {}) {
  const warnings = [];
  const module = {};
  loadRuntime(module, process, { warn: (text) => warnings.push(text) });
  const source = `${PRELUDE} module.exports = (async () => { ${body} })();`;
  const program = {};
  const code = driver ? source : expand(source, { sourceType: "script" });
  new Function("require", "module", code)(() => module.exports, program);
  return [await program.exports, warnings.filter((text) => !text.includes("was replayed"))];
}

const production = { process: { env: { NODE_ENV: "production" } } };
const once = (pattern) => [expect.stringMatching(pattern)];

describe("a spent iterator", () => {
  const SPENT = /iterator that a sequence has already read to its end/;
  const pairs = (source, kind = "", end = "return a + k;") =>
    `${kind} function* ($) { const a = yield* $(["a", "b", "c"]); const k = yield* $(${source}); ${end} }`;
  const JOIN = "for (let i = 0; i < 1; i++) yield* $([0]); return a + k;";

  describe.each([
    ["keys", ""],
    ["keys", "async"],
    ["later", "async"],
  ])("%s, in a %s block", (source, kind) => {
    test.each([
      ["fused loops", `monadic(${pairs(source, kind)})`],
      ["a generator", `stored(monadic(${pairs(source, kind)}))`],
      ["a search", `stored(monadic(${pairs(source, kind, JOIN)}))`],
      ["a search that is used up", `monadic(${pairs(source, kind, JOIN)})`],
      ["a dictionary from elsewhere", `mdo(stored(${kind && "Async"}Seq), ${pairs(source)})`],
      ["the driver", `monadic(${pairs(source, kind)})`, { driver: true }],
    ])("warns once in %s", async (_, m, options) => {
      expect(await run(`return ${m}.toArray();`, options)).toEqual([["a1", "a2"], once(SPENT)]);
    });
  });

  test.each([
    "stored(monadic(() => { key: keys; pure: key; }))",
    "Seq.from(keys)",
    "Seq.zip(keys)",
    "range(1).flatMap(() => keys)",
    "StateT(Seq).run(StateT(Seq).lift(keys), 0)",
    "AsyncSeq.zip(later)",
    "AsyncSeq.from(later).map(String, { concurrency: 2 })",
  ])("warns at the second read of %s", async (m) => {
    const read = "(await m.toArray()).length";
    expect(await run(`const m = ${m}; return ${read};`)).toEqual([2, []]);
    expect(await run(`const m = ${m}; return [${read}, ${read}];`)).toEqual([[2, 0], once(SPENT)]);
  });

  test("names the first bind that meets one", async () => {
    const body = `[...Seq.from(keys)];
      return [...monadic(() => { key: keys; pure: key; }), ...monadic(() => { id: keys; pure: id; })];`;
    expect(await run(body)).toEqual([[], once(/the bind `key` was given/)]);
  });

  test.each([
    ["one made in the bind", "", "[1].values()", ["a1", "b1", "c1"]],
    ["a collection", "const set = new Set([1]);", "set", ["a1", "b1", "c1"]],
    ["one that never had items", "const none = [].values();", "none", []],
    ["one that other code has read", "[...keys];", "keys", []],
    ["one that is read in parts", "", "Seq.from(keys).take(1)", ["a1", "b2"]],
    ["what the warning suggests", "function* rest() { yield* keys; }", "rest()", ["a1", "a2"]],
    [
      "one that starts again when it is opened",
      "const again = { [Symbol.iterator]() { this.left = 1; return this; }, next() { return { done: !this.left--, value: 1 }; } };",
      "again",
      ["a1", "b1", "c1"],
    ],
    [
      "a queue that has been filled again",
      "const jobs = []; const queue = { [Symbol.iterator]: () => queue, next: () => ({ done: !jobs.length, value: jobs.pop() }) };",
      "(jobs.push(1), queue)",
      ["a1", "b1", "c1"],
    ],
  ])("is not %s", async (_, before, source, expected) => {
    expect(await run(`${before} return [...monadic(${pairs(source)})];`)).toEqual([expected, []]);
  });

  test("is not one that two readers share", async () => {
    expect(await run("return [...Seq.zip(keys, keys)];")).toEqual([[[1, 2]], []]);
  });
});

describe("a concurrent map", () => {
  const mapped = (f) => `AsyncSeq.from([1, 2]).map(${f}, { concurrency: 2 })`;
  const count = (m) => run(`return (await ${m}.toArray()).length;`);

  test.each(["Task.pure", "(n) => ResultT(Task).pure(n)", "async (n) => Task.pure(n)"])(
    "warns once of the actions from %s",
    async (f) => expect(await count(mapped(f))).toEqual([2, once(/gave an action.*Task\.all/)]),
  );

  test.each([
    mapped("(n) => Task.run(Task.pure(n))"),
    mapped("Result.ok"),
    mapped("() => null"),
    mapped("(layer) => ({ layer })"),
    mapped("() => new Proxy({}, { get(_, key) { if (key !== 'then') throw key; } })"),
    `${mapped("String")}.map(Task.pure)`,
  ])("says nothing of %s", async (m) => expect(await count(m)).toEqual([2, []]));
});

describe("JSON.stringify", () => {
  test.each([
    "monadic(() => { n: [1]; pure: n; })",
    "monadic(async () => { n: [1]; pure: n; })",
    "range(2)",
    "Seq.from([1]).map(String)",
    "AsyncSeq.from(range(2))",
  ])("warns once of %s, and writes what it does in production", async (m) => {
    const body = `const rows = ${m}; return [JSON.stringify({ rows }), JSON.stringify(rows)];`;
    const [written, warnings] = await run(body, production);
    expect(warnings).toEqual([]);
    expect(await run(body)).toEqual([written, once(/JSON.stringify.*toArray/)]);
  });

  test("hands a replacer the sequence itself", async () => {
    const body =
      "const m = range(2); return JSON.stringify([m], (_, v) => (v === m ? [...v] : v));";
    expect((await run(body))[0]).toBe("[[0,1]]");
  });

  test("says nothing of the items, or of the sequence's name", async () => {
    const body = "return JSON.stringify([range(2).toArray(), String(range(2))]);";
    expect(await run(body)).toEqual(['[[0,1],"[object Seq]"]', []]);
  });

  test("is not a printer that calls toJSON until it finds none", async () => {
    const body =
      "const print = (v) => (v.toJSON ? print(v.toJSON()) : [...v]); return print(range(2));";
    expect(await run(body)).toEqual([[0, 1], []]);
  });
});

describe("all three", () => {
  const MISTAKES = `[...Seq.from(keys), ...Seq.from(keys)];
    await AsyncSeq.from([1]).map(Task.pure, { concurrency: 2 }).toArray();
    JSON.stringify(range(1));`;

  test("are given where there is no process, and not in production", async () => {
    expect((await run(MISTAKES, { process: null }))[1]).toHaveLength(3);
    expect((await run(MISTAKES, production))[1]).toEqual([]);
  });

  test("are left out of a production bundle", () => {
    const traces = [
      "read to its end",
      "WeakSet",
      "concurrent map gave",
      "lazy sequence",
      "getOwnPropertyDescriptors",
    ];
    const tracesIn = (mode) => {
      const code = bundle(
        `export { Seq, AsyncSeq } from "monadic.macro/runtime";
        export { seq, asyncSeq, openSource } from "monadic.macro/internal";`,
        { minify: true, define: { "process.env.NODE_ENV": JSON.stringify(mode) } },
      );
      return traces.filter((trace) => code.includes(trace));
    };
    expect([tracesIn("development"), tracesIn("production")]).toEqual([traces, []]);
  });
});
