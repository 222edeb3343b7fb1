// The runtime's warnings and hints. Each is given once, so each case runs on a fresh copy of the runtime.
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { evaluate, IMPORTS, require, root } from "../support/compile.mjs";

const bundle = (options) => {
  const contents = `export * from "monadic.macro/runtime"; export * from "monadic.macro/internal";
    export { mdo, monadic } from "monadic.macro";`;
  const common = { stdin: { contents, resolveDir: root }, bundle: true, write: false };
  return buildSync({ ...common, format: "cjs", ...options }).outputFiles[0].text;
};
const loadCopy = new Function("module", "process", "console", bundle({ platform: "node" }));
const AsyncFunction = (async () => {}).constructor;

async function warningsOf(source, NODE_ENV = "development") {
  const [module, warnings] = [{}, []];
  loadCopy(module, { env: { NODE_ENV } }, { warn: (message) => warnings.push(message) });
  const names = `const { AsyncSeq, IO, Monoid, OptionT, ReaderT, Result, ResultT, Seq, StateT, Task, WriterT } = runtime;
    const App = ResultT(Task), { signal } = new AbortController();`;
  await new AsyncFunction("runtime", "require", names + source)(module.exports, require);
  return warnings;
}

test.each([
  [
    `await Task.run(App.run(App.from(() => App.pure(1)))); IO.run(IO.from(() => IO.pure(1)));`,
    /gave an action/,
  ],
  [`await Task.run(Task.abortable(async () => Task.pure(1), { wait: true }));`, /gave an action/],
  [
    `await Task.run(Task.bracket(() => 1, () => require("effect/Effect").void, Task.pure));`,
    /an Effect/,
  ],
  [
    `await AsyncSeq.bracket(() => 1, () => require("effect-3/Effect").void).toArray();`,
    /an Effect/,
  ],
  [`IO.run(IO.bracket(() => 1, async () => {}, IO.pure));`, /not awaited/],
  [`Seq.bracket(() => 1, async () => {}).toArray();`, /not awaited/],
  [`Result.try(async () => {});`, /tryAsync/],
  [`App.run(App.pure(1), { signal }); App.run(App.pure(1), new AbortController());`, /Task\.run/],
  [`const M = OptionT(App); M.run(M.pure(1), { signal: undefined });`, /Task\.run/],
  [`const M = WriterT(Monoid.sum, App); M.run(M.pure(1), { signal });`, /Task\.run/],
  [`const M = ReaderT(App); M.run(M.pure(1), {}, { signal });`, /Task\.run/],
  [`const M = StateT(App); M.run(M.pure(1), 0, { signal });`, /Task\.run/],
])("it warns once, and only in development, of %s", async (source, message) => {
  expect(await warningsOf(source)).toEqual([expect.stringMatching(message)]);
  expect(await warningsOf(source, "production")).toEqual([]);
});

test.each([
  `await Task.run(Task.bracket(() => 1, async () => {}, Task.pure));`,
  `await AsyncSeq.bracket(() => 1, async () => {}).toArray();`,
  `for (const M of [App, ReaderT(App)]) [M.pure(1)].map(M.run);`,
  `for (const M of [App, StateT(App)]) new Map([[{ signal }, M.pure(1)]]).forEach(M.run);`,
  `for (const M of [ReaderT(App), StateT(App)]) M.run(M.pure(1), { signal });`,
  `App.run(App.pure(1), null);`,
])("it does not warn of %s", async (source) => {
  expect(await warningsOf(source)).toEqual([]);
});

test("a production bundle has neither the tests nor the text of the warnings", () => {
  const marks = [
    "was not run. Bind",
    "Only Task.run",
    '"signal"in',
    "not awaited",
    "gave an Effect",
    "got a promise. Use",
    "needs no bind",
  ];
  const carried = (mode) => {
    const code = bundle({ minify: true, define: { "process.env.NODE_ENV": `"${mode}"` } });
    return marks.filter((mark) => code.includes(mark));
  };
  expect([carried("development"), carried("production")]).toEqual([marks, []]);
});

test("JSON.stringify says that an action was not run, and a logger that copes with circles still can", () => {
  const { ResultT, Task } = require("monadic.macro/runtime");
  const job = { task: ResultT(Task).pure(1) };
  expect(() => JSON.stringify(job)).toThrow("This action of ResultT(Task) was not run");
  const seen = new Set();
  const cutCircles = (_, value) => (seen.has(value) ? "[Circular]" : (seen.add(value), value));
  expect(JSON.stringify(job, cutCircles)).toContain("was not run");
});

describe("a bind of a promise of a plain value says to await it", () => {
  const SETUP = `const App = ResultT(Task), same = (M) => M, promise = Promise.resolve(1);
    const runApp = (m) => Task.run(App.run(m)), read = (items) => items.toArray();`;
  const failureOf = (run) =>
    (async () => run())().then(
      () => "",
      (error) => error.message,
    );
  const cases = [
    ["Result", "same"],
    ["Option", "same"],
    ["same(Result)", "same"],
    ["Task", "Task.run"],
    ["App", "runApp"],
    ["same(App)", "runApp"],
    ["Seq", "read"],
  ].flatMap(([M, run]) => ["", "async"].map((async) => [async, M, run]));

  test.each(cases)("in a compiled %s block over %s", async (async, M, run) => {
    const body = `${async} () => { row: promise; pure: row; }`;
    const block = M === "Seq" ? `monadic(${body})` : `mdo(${M}, ${body})`;
    const message = await failureOf(evaluate(`${SETUP} export default () => ${run}(${block});`));
    expect(message).toContain("write `const row = await …`");
    expect(message).not.toContain("lift");
  });

  // The driver refuses an async block over Task.
  const driven = cases.filter(([async, , run]) => !async || !/run/.test(run));
  test.each(driven)("on the driver, in a %s block over %s", async (async, M, run) => {
    const names = IMPORTS.replace(/import (\{.*?\}) from (".*?")/g, "const $1 = require($2)");
    const block = `mdo(${M}, ${async} function* ($) { return yield* $(promise); })`;
    const script = new Function("require", `${names} ${SETUP} return ${run}(${block});`);
    expect(await failureOf(() => script(require))).toContain("write `const x = await …`");
  });

  test("but a value of another monad is not taken for one", async () => {
    const block = `mdo(App, async () => { row: IO.pure(1); pure: row; })`;
    const message = await failureOf(evaluate(`${SETUP} export default () => runApp(${block});`));
    expect(message).toMatch(/a value of IO\. Is a lift missing, or the stack's own operation\?$/);
  });
});
