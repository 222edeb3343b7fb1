// `within`, with the real libraries that it is for.
import { AsyncLocalStorage } from "node:async_hooks";
import { setImmediate as idle } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { PGlite } from "@electric-sql/pglite";
import { context, propagation, trace } from "@opentelemetry/api";
import {
  InMemorySpanExporter,
  NodeTracerProvider,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-node";
import { mdo } from "monadic.macro";
import { Result, ResultT, Task } from "monadic.macro/runtime";
import { expect, onTestFinished, test } from "vitest";

const App = ResultT(Task);
const run = (m, options) => Task.run(App.run(m), options).catch((error) => error.code ?? error);

test("PGlite commits a value, and rolls back every other ending", async () => {
  // Optimising the whole of Postgres would take a third of the time, and come too late to help.
  setFlagsFromString("--no-wasm-tier-up");
  setFlagsFromString("--no-wasm-dynamic-tiering");
  const db = new PGlite();
  onTestFinished(() => db.close());
  await db.exec("create table orders (id int unique deferrable initially deferred)");
  const transact = (work) => App.within((body) => db.transaction(body), work);
  const order = (id, payment) =>
    transact((tx) =>
      mdo(App, async () => {
        await tx.query("insert into orders values ($1)", [id]);
        _: payment;
      }),
    );
  const stop = new AbortController();
  const abandons = App.from(() => (stop.abort("left"), new Promise(() => {})));

  expect([
    await run(order(1, App.pure("paid"))),
    await run(order(2, App.err("declined"))),
    await run(
      order(
        3,
        App.from(() => Promise.reject("down")),
      ),
    ),
    await run(order(4, abandons), stop),
    // The constraint is checked only by the commit.
    await run(order(1, App.pure("paid twice"))),
  ]).toEqual([Result.ok("paid"), Result.err("declined"), "down", "left", "23505"]);
  expect((await db.query("select id from orders")).rows).toEqual([{ id: 1 }]);
});

test("AsyncLocalStorage covers the action, its members and its cleanups, and nothing else", async () => {
  const tenant = new AsyncLocalStorage();
  const stop = new AbortController();
  const seen = [];
  const note = App.from(() => idle().then(() => seen.push(tenant.getStore())));
  const as = (name, m) =>
    App.within(
      (body) => tenant.run(name, body),
      () => m,
    );
  const stopped = mdo(App, async () => {
    try {
      await tenant.run("stopper", () => idle().then(() => stop.abort("left")));
    } finally {
      _: note;
    }
  });
  const m = mdo(App, () => {
    _: as("a", App.all([note, note], { concurrency: 1 }));
    _: note;
    _: App.all(new Set([as("b", note), note]), { concurrency: 1 });
    _: as("c", stopped);
  });
  expect(await tenant.run("root", () => run(m, stop))).toBe("left");
  expect(seen).toEqual(["a", "a", "root", "b", "root", "c"]);
});

test("OpenTelemetry's spans nest as the actions do", async () => {
  const exporter = new InMemorySpanExporter();
  const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
  provider.register();
  onTestFinished(() => [context, propagation, trace].forEach((api) => api.disable()));
  const tracer = provider.getTracer("shop");
  const traced = (name, m) =>
    App.within(
      (body) => tracer.startActiveSpan(name, (span) => body().finally(() => span.end())),
      () => m,
    );

  const query = App.from(() => idle().then(() => tracer.startSpan("query").end()));
  const checkout = mdo(App, () => {
    _: traced("stock", query);
    _: App.all([traced("slow", App.sleep(60_000)), traced("pay", App.err("declined"))]);
  });
  expect(await run(traced("checkout", checkout))).toEqual(Result.err("declined"));

  const spans = exporter.getFinishedSpans();
  const nameOf = (id) => spans.find((span) => span.spanContext().spanId === id)?.name;
  expect(spans.map((span) => [span.name, nameOf(span.parentSpanContext?.spanId)])).toEqual([
    ["query", "stock"],
    ["stock", "checkout"],
    ["pay", "checkout"],
    ["slow", "checkout"],
    ["checkout", undefined],
  ]);
});
