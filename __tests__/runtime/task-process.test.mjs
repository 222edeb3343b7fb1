// What only a process of its own can show: memory, sockets and stack traces.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { expand, root } from "../support/compile.mjs";
import { shortOrLong } from "../support/seeds.mjs";
import { project } from "../toolchains/project.mjs";

const HEADER = `import { setTimeout as pause } from "node:timers/promises"; import { mdo } from "monadic.macro"; import { AsyncSeq, range, Result, sequence, Task } from "monadic.macro/runtime";`;
const APP = `import { ResultT, Task } from "monadic.macro/runtime"; export const App = ResultT(Task);`;

function node(args, cwd) {
  const options = { cwd, encoding: "utf8", env: { ...process.env, NODE_ENV: "development" } };
  const { stdout, stderr, status } = spawnSync(process.execPath, args, options);
  expect(status, stderr).toBe(0);
  return { printed: stdout.trim(), warnings: stderr.split("\n").filter(Boolean) };
}

/** Compiled here, which spares the process the loading of Babel. */
const run = (source) =>
  node(["--expose-gc", "--input-type=module", "-e", expand(HEADER + source)], root);

/** With a source map, in which `source` starts on line 1. */
function runMapped(source) {
  const main = `${HEADER} import { App } from "./app.mjs";${source}`;
  const flags = ["--enable-source-maps", "--import", "monadic.macro/register"];
  return node([...flags, "main.mjs"], project({ "main.mjs": main, "app.mjs": APP }));
}

test("memory stays flat", () => {
  const { printed, warnings } = run(`
    const shutdown = (globalThis.shutdown = new Promise(() => {}));
    const big = () => Array(2000).fill(1.5);
    const listen = (signal) => { const data = big(); signal.addEventListener("abort", () => data); };
    const holding = mdo(Task, async () => { const data = big(); await shutdown; pure: data; });
    const rounds = {
      "a race against a long-lived promise": [Task.race([Task.from(() => shutdown), Task.from(async () => big())]), 5000],
      "the same, at an await": [Task.race([holding, Task.from(async () => big())]), 5000],
      "signals, with no idle moment": [Task.abortable(async (signal) => signal.aborted), 200_000],
      "signals whose listeners stay": [Task.timeout(Task.abortable(listen), 1e6), 10_000, "idles"],
    };
    const heap = () => (gc(), process.memoryUsage().heapUsed / 1e6);
    for (const [name, [round, count, idles]] of Object.entries(rounds)) {
      const growth = mdo(Task, async () => {
        const before = heap();
        for (let n = 0; n < count; n++) _: round;
        if (idles) await pause(1);
        pure: heap() - before;
      });
      // Each round's data would add up to 80 MB or more. The latest signals' listeners hold 32.
      console.log(name, (await Task.run(growth, new AbortController())) < (idles ? 50 : 10));
    }`);
  expect([printed.match(/.*false/g), printed.match(/true/g).length, warnings]).toEqual([
    null,
    4,
    [],
  ]);
});

test("a stream of jobs holds only their results, and a request that follows a signal keeps it alive", () => {
  const { printed } = run(`
    const heap = () => (gc(), process.memoryUsage().heapUsed / 1e6);
    const listens = Task.abortable((signal) => { const data = Array(1000).fill(1.5); signal.addEventListener("abort", () => data); });
    for (const [source, job, count, limit] of [
      [range, Task.from(async () => 1), ${shortOrLong(100_000, 1_000_000)}],
      [(count) => AsyncSeq.from(range(count)), Task.pure(1), 50_000],
      // All their listeners would hold 80 MB, and the latest hold 16.
      [range, listens, 10_000, 30],
    ]) {
      const before = heap();
      const measure = Task.from(() => pause(1).then(() => heap() - before));
      const jobs = source(count + 1).map((n) => (n < count ? job : measure));
      const growth = (await Task.run(Task.all(jobs, { concurrency: 10 }), new AbortController())).pop();
      // A result takes 8 bytes, and an array has room to spare.
      console.log(growth < (limit ?? 1 + count * 16e-6) || growth);
    }

    const stop = new AbortController();
    let request;
    const start = Task.abortable((signal) => { request = AbortSignal.any([signal]); request.addEventListener("abort", () => {}); });
    const later = Task.all(range(3000).map(() => listens));
    const end = Task.from(() => pause(1).then(() => (gc(), stop.abort())));
    await Task.run(sequence(Task, [Task.all([start]), later, end]), stop).catch(() => {});
    console.log(request.aborted);`);
  expect(printed.split("\n")).toEqual(["true", "true", "true", "true"]);
});

test("a timeout closes the body of a fetch, and a lost race ends a child process", () => {
  const { printed } = run(`
    import { spawn } from "node:child_process";
    import { once } from "node:events";
    import { createServer } from "node:http";
    const server = createServer((_, response) => response.write("x")).listen(0, "127.0.0.1");
    await once(server, "listening");
    const closed = once(server, "request").then(([, response]) => once(response, "close"));
    const stop = new AbortController();
    const download = mdo(Task, () => {
      response: Task.timeout(Task.abortable((signal) => fetch("http://127.0.0.1:" + server.address().port, { signal })), 60_000);
      _: Task.timeout(Task.from(() => (setTimeout(() => stop.abort(), 1), response.text())), 60_000);
    });
    await Task.run(download, stop).catch(() => {});
    await closed;
    server.close();

    let child;
    const start = Task.abortable((signal) => (child = spawn(process.execPath, ["-e", "setTimeout(() => {}, 60_000)"], { signal }).on("error", () => {})));
    await Task.run(Task.race([Task.flatMap(start, () => Task.sleep(60_000)), Task.sleep(10)]));
    console.log(await new Promise((resolve) => child.on("exit", (_, signal) => resolve(signal))));`);
  expect(printed).toBe("SIGTERM");
});

test("a trace lists each async block by name and line, within V8's ten frames", () => {
  const { printed } = runMapped(`async function query() { await pause(1); throw new Error("down"); }
    function loadUser() { return mdo(App, async () => { row: Result.ok(1);
      pure: await query(row); }); }
    const checkout = (m) => mdo(App, async () => { row: Result.ok(1);
      _: m; });
    async function handler(m, options) { return await Task.run(App.run(checkout(m)), options); }
    const chain = (m) => mdo(App, () => { row: App.from(async () => 1); _: m(row); });
    const service = { check() { return mdo(App, async function* ($) { yield* $(null.field); }); } };
    const cases = [
      App.timeout(App.all([App.sleep(60_000), loadUser()]), 60_000),
      App.all([App.sleep(1), loadUser()], { concurrency: 1 }),
      App.retry(App.race([App.sleep(60_000), loadUser()]), { attempts: 2 }),
      App.bracket(async () => 1, () => {}, () => chain(loadUser)),
      App.within((body) => body(), loadUser),
      App.all(new Set([loadUser()])),
      App.all([App.from(query)]),
      App.timeout(App.sleep(60_000), 1),
      App.all([service.check()]),
      mdo(App, () => { row: App.from(async () => 1); pure: row.a.b; }),
    ];
    for (const m of cases) for (const options of [undefined, new AbortController()]) {
      const { stack } = await handler(m, options).catch((error) => error);
      const frames = [...stack.matchAll(/at (?:async )?(\\w+) \\(.*main.mjs:(\\d+)/g)];
      console.log(frames.map(([, name, line]) => name + ":" + line).join(" "));
    }`);
  const whole = "query:1 loadUser:3 checkout:5 handler:6";
  const callers = "checkout:5 handler:6";
  const expected = [
    whole,
    whole,
    whole,
    whole,
    whole,
    whole,
    `query:1 ${callers}`,
    callers,
    // The runtime is still on the stack here, so whether the caller fits depends on the Node version.
    expect.stringMatching(/^check:8 checkout:5( handler:6)?$/),
    callers,
  ];
  expect(printed.split("\n")).toEqual(expected.flatMap((line) => [line, line]));
});
