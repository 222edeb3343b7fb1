import { expect, test, vi } from "vitest";
import { IMPORTS, transform } from "../support/compile.mjs";

const PREAMBLE = `${IMPORTS.trim()} import { Neverthrow } from "monadic.macro/neverthrow"; import { Effects } from "monadic.macro/effect"; import * as R from "monadic.macro/runtime"; import { err, ok } from "neverthrow"; import { Effect } from "effect"; import { Shared } from "./monads.js"; const App = ResultT(Task), Log = Writer(custom), Other = Writer(custom2), { err: fail, getOrElse } = Result, succeed = Result.ok;\n`;

const caller = { name: "test", monadicQuiet: true };
const warningsOf = (source) =>
  transform(PREAMBLE + source, { caller }).metadata.monadic?.warnings ?? [];
const codesOf = (source) => warningsOf(source).map(({ code }) => code);

test.each([
  ["Result", "Result.err(1)"],
  ["Result", "R.Result.ok(1)"],
  ["Result", "fail(1)"],
  ["Result", "succeed(1)"],
  ["App", "fail(1)"],
  ["Result", "x ? x : Result.err(1)"],
  ["Result", "x ?? Result.err(1)"],
  ["Result", "mdo(Result, () => { pure: 1; })"],
  ["Option", "Option.none"],
  ["Seq", "Seq.empty()"],
  ["State", "State.get()"],
  ["App", "App.err(1)"],
  ["App", "Result.err(1)"],
  ["App", "Task.pure(1)"],
  ["App", "ResultT(Task).pure(1)"],
  ["Log", "Log.tell(1)"],
  ["Shared", "Shared.pure(1)"],
  ["Shared.App", "Shared.App.err(1)"],
  ["Neverthrow", "err(1)"],
  ["Effects", "Effect.fail(1)"],
])("in %s, returning %s warns", (M, value) => {
  for (const block of [
    `() => { x: m; pure: ${value}; }`,
    `function* ($) { const x = yield* $(m); if (x) return ${value}; }`,
    `() => { x: m; const result = ${value}; return result; }`,
  ]) {
    expect(codesOf(`mdo(${M}, ${block});`)).toEqual(["monadic/returned-monad"]);
  }
});

test.each(["Result.tryAsync(f)", "await Result.fromPromise(p)"])(
  "in an async block, returning %s warns",
  (value) =>
    expect(codesOf(`mdo(Result, async () => { pure: ${value}; });`)).toEqual([
      "monadic/returned-monad",
    ]),
);

test.each([
  ["Result", "pure: Result.tryAsync(f);"],
  ["Result", "pure: getOrElse(m, f);"],
  ["Result", "fail: m; pure: fail(1);"],
  ["Task", "pure: fail(1);"],
  ["Result", "pure: Option.some(1);"],
  ["Result", "pure: ok(1);"],
  ["Result", "pure: [Result.ok(1)];"],
  ["Result", "pure: () => Result.err(1);"],
  ["Result", "pure: Result.getOrElse(m, f);"],
  ["Result", "pure: Result.ok(1) && 2;"],
  ["Result", "pure: mdo(Option, () => { pure: 1; });"],
  ["Result", "_: Result.ok(Result.err(1));"],
  ["Result", "x: Result.ok(1); pure: x;"],
  ["Result", "Result: m; pure: Result.err(1);"],
  ["Seq", "pure: [1, 2];"],
  ["State", "pure: State.run(m, 0);"],
  ["Nullable", "pure: Nullable.empty();"],
  ["Identity", "pure: Identity.pure(1);"],
  ["App", "pure: Option.none;"],
  ["Shared", "Shared.run(m); _: m;"],
  ["Log", "pure: Other.tell(1);"],
  ["Shared", "pure: Shared.run(m);"],
  ["Shared", "const Shared = other; pure: Shared.pure(1);"],
  ["make()", "pure: make().pure(1);"],
  ["Neverthrow", "const err = String; pure: err(1);"],
  ["Result", "_: check(); log(); return 1;"],
  ["Result", "void log(); console.log(1); count++; const x = f(); return () => { g(); };"],
])("in %s, %s does not", (M, body) => expect(codesOf(`mdo(${M}, () => { ${body} });`)).toEqual([]));

test.each([
  "() => { check(); save(); return 1; }",
  "async () => { if (x) await check(); return 1; }",
  "function () { for (const x of xs) x && db?.save(x); }",
])("%s has lost its labels", (block) => {
  expect(codesOf(`mdo(Result, ${block});`)).toEqual(["monadic/no-binds"]);
});

test.each([
  ["Result", "await pause(); throw new Error();"],
  ["Result", "await save();"],
  ["App", "await pause(); return 1;"],
  ["Shared", "await pause(); return 1;"],
])("in %s, async () => { %s } has lost no label", (M, body) => {
  expect(codesOf(`mdo(${M}, async () => { ${body} });`)).toEqual([]);
});

test("a label in a callback is not also taken for a linter's work", () => {
  const block = "() => { xs.forEach((x) => { _: check(x); }); return 1; }";
  expect(codesOf(`mdo(Result, ${block});`)).toEqual(["monadic/label-in-callback"]);
});

test("a typed block needs no label", () => {
  expect(codesOf("mdo(Result, function* () { log(); });")).toEqual([]);
});

test("each is printed once, in source order, unless the caller takes them", () => {
  const source = `mdo(Result, () => {
    if (a) return Result.err(1);
    _: mdo(Result, () => { pure: Result.ok(2); });
  });`;
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const listed = warningsOf(source);
  expect(warn).not.toHaveBeenCalled();
  transform(PREAMBLE + source);
  expect(warn.mock.calls).toEqual(listed.map(({ message }) => [message]));
  warn.mockRestore();
  expect(listed.map(({ loc }) => loc)).toEqual([
    { line: 3, column: 18, end: { line: 3, column: 31 } },
    { line: 4, column: 33, end: { line: 4, column: 45 } },
  ]);
});
