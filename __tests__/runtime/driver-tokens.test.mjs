// The driver finds a block's `finally` in its text, so it must tell code from what only looks like it.
import { readFileSync } from "node:fs";
import { parse } from "acorn";
import { expect, test } from "vitest";
import { require } from "../support/compile.mjs";

const { tokensOf } = require("./dist/runtime/driver/tokens.js");
const { findTries } = require("./dist/runtime/driver/tries.js");

/** Where each brace and each division stands, by the driver's lexer and by a real parser. */
function landmarksIn(source) {
  const tokens = [];
  parse(source, { ecmaVersion: "latest", onToken: tokens });
  const isMark = (text) => /^[{/]=?$/.test(text);
  return [
    [...tokensOf(source)].filter(({ text }) => isMark(text)).map(({ index }) => index),
    tokens
      .filter(
        ({ type, start, end }) => type.label !== "template" && isMark(source.slice(start, end)),
      )
      .map(({ start }) => start),
  ];
}

test.each([
  `if (x) /"/.test(s);`,
  `while (f(x)) /'{/.test(s);`,
  `for await (x of /"/.exec(s)) /{/.test(s);`,
  `if (x); else /"/.test(s);`,
  `do /"/.test(s); while (x) /{/.test(s);`,
  `{} /"/.test(s);`,
  `function f() {} /"/.test(s);`,
  `x = a + /"/ - /'/ * typeof /{/ < void /"/;`,
  `x = [.../"/.exec(s), () => /{/, yield /"/, await /'/];`,
  `switch (x) { case /"/: throw /{/; }`,
  `x = /[/"]/ + /[\\]/"]/ + /=\\/"/;`,
  `x = /* a */ // b\n /"/;`,
  `x = a++ / 2 + "/" + b-- / 2 + '/';`,
  `x = f(a) / 2 + "/" + [1][0] / 2 + '/' + 1. / 2 + "/";`,
  `x = a.return / 2 + "/" + a?.in / 2 + '/' + of / 2 + "/" + é / 2 + '/';`,
  `x = a.if(b) / 2 + "/" + { valueOf } / 2 + '/';`,
  'x = `a${/}"/.test(`${{}}`)}{` / 2 + "/" + "a" / 2 + "/" + /a/g / 2 + "/";',
])("it reads %s as a parser does", (code) => {
  const [found, expected] = landmarksIn(`async function* block() { ${code} { "end"; } }`);
  expect(found).toEqual(expected);
});

test("it reads the whole of a real parser as that parser does", () => {
  const [found, expected] = landmarksIn(readFileSync(require.resolve("acorn"), "utf8"));
  expect(found.length).toBeGreaterThan(1000);
  expect(found).toEqual(expected);
});

test.each([
  [`if (x) /"/.test(s); try {} finally { yield 1; } if (x) /"/.test(s);`, { finalizers: 1 }],
  [`try { yield 1; } catch ({ a = f(g(")")) }) { yield 2; }`, { caught: true, handlers: 1 }],
  [`try {} catch {} { yield 1; }`, {}],
  [`try { a.yield; } catch {} finally {}`, {}],
  [
    `try { yield 1; } finally {} ({ catch(error) {}, *finally() { yield 2; } });`,
    { guarded: true },
  ],
  [`try { yield 1; } catch {} finally {}`, { caught: true, guarded: true }],
])("it finds the clauses of %s", (code, expected) => {
  const { caught, guarded, finalizers, handlers, isUnsure } = findTries(`function* () { ${code} }`);
  const found = {
    caught,
    guarded,
    finalizers: finalizers.length,
    handlers: handlers.length,
    isUnsure,
  };
  expect(Object.fromEntries(Object.entries(found).filter(([, value]) => value))).toEqual(expected);
});

test("a stop waits for a finally that stands between two such patterns", async () => {
  const { mdo } = require("monadic.macro");
  const { Task } = require("monadic.macro/runtime");
  const [stop, log] = [new AbortController(), []];
  const block = new Function(
    "abort",
    "log",
    `return function* ($) {
      if (log) /"/.test("");
      try {} finally { yield* $(abort); log.push('ended'); }
      if (log) /"/.test("");
    }`,
  );
  const abort = Task.from(async () => stop.abort("stop"));
  // eslint-disable-next-line monadic/blocks -- It is the case under test.
  const ended = await Task.run(mdo(Task, block(abort, log)), stop).catch(String);
  expect([ended, log]).toEqual(["stop", ["ended"]]);
});
