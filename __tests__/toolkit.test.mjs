import { execFileSync } from "node:child_process";
import { runInNewContext } from "node:vm";
import * as neverthrow from "neverthrow";
import {
  AsyncSeq,
  foldM,
  forM,
  Identity,
  Nullable,
  Option,
  range,
  Result,
  Task,
} from "monadic.macro/runtime";
import { describe, expect, test, vi } from "vitest";
import { root } from "./support/compile.mjs";

const { ok, err } = Result;
const { some, none } = Option;
const fail = (error) => () => {
  throw error;
};

describe("a shape", () => {
  test("keeps its form", () => {
    expect(Result.all([ok(1), ok([2]), ok()])).toStrictEqual(ok([1, [2], undefined]));
    expect(Result.all({ a: ok([1]), b: ok() })).toStrictEqual(ok({ a: [1], b: undefined }));
    expect(Option.all([some(null), some([2])])).toStrictEqual(some([null, [2]]));
    expect(Option.all({ a: some(1) })).toStrictEqual(some({ a: 1 }));
    expect([Result.all([]), Result.validate({}), Option.all([])]).toEqual([
      ok([]),
      ok({}),
      some([]),
    ]);
  });

  test("gives all its first failure", () => {
    expect(Result.all({ a: ok(1), b: err("b"), c: err("c") })).toEqual(err("b"));
    expect(Option.all([some(1), none])).toEqual(none);
    expect([[ok(1)], [err(1), err(2)]].map(Result.all)).toEqual([ok([1]), err(1)]);
  });

  test("gives validate every failure", () => {
    expect(Result.validate([ok(0), err([1]), ok(2), err()])).toStrictEqual(err([[1], undefined]));
    expect(Result.validate({ a: ok(1), b: err("b"), c: ok(2), d: err() })).toStrictEqual(
      err({ b: "b", d: undefined }),
    );
    expect(Result.validate({ a: ok(1) })).toEqual(ok({ a: 1 }));
  });

  test("may have any key, and come from JSON or another realm", () => {
    const stored = JSON.parse('{"__proto__":{"ok":true,"value":{"admin":true}},"b":{"ok":true}}');
    const { value } = Result.all(stored);
    expect(Object.entries(value)).toEqual([
      ["__proto__", { admin: true }],
      ["b", undefined],
    ]);
    expect(value.admin).toBeUndefined();

    const key = Symbol();
    expect(Result.all({ [key]: ok(1) }).value[key]).toBe(1);
    expect(Result.all(Object.assign(Object.create(null), { a: ok(1) }))).toEqual(ok({ a: 1 }));
    expect(Result.all(runInNewContext("({ a: { ok: true, value: 1 } })"))).toEqual(ok({ a: 1 }));
  });

  test("may be long", () => {
    expect(Result.all(range(200_000).map(ok).toArray()).value).toHaveLength(200_000);
  });

  test("has every member checked, even after a failure", () => {
    expect(() => Result.all([err(1), some(2)])).toThrow(
      "Result.all expected a Result at `1`, but got an Option.",
    );
    expect(() => Result.validate({ a: err(1), b: Promise.resolve(ok(1)) })).toThrow(
      "Result.validate expected a Result at `b`, but got a promise",
    );
    expect(() => Option.all({ a: none, b: ok(1) })).toThrow("an Option at `b`, but got a Result");
    expect(() => Result.all(Array(1))).toThrow("at `0`, but got undefined");
  });

  test("may be any other iterable, which gives an array", () => {
    expect(Result.all(new Set([ok(1), ok(2)]))).toEqual(ok([1, 2]));
    expect(Option.all(new Map([["a", some(1)]]).values())).toEqual(some([1]));
    expect(Result.validate(range(4).map((n) => (n % 2 ? err(n) : ok(n))))).toEqual(err([1, 3]));
    expect(Result.validate(range(0))).toEqual(ok([]));
    expect(() => Result.all(new Map([[1, ok(1)]]))).toThrow("a Result at `0`, but got an instance");
  });

  test("that is an iterable is read up to a failure, and closed", () => {
    const log = [];
    function* endless(...members) {
      try {
        for (;;) for (const m of members) yield (log.push("read"), m);
      } finally {
        log.push("closed");
      }
    }
    expect(Result.all(endless(ok(1), err(2)))).toEqual(err(2));
    expect(Option.all(endless(none))).toEqual(none);
    expect(() => Result.validate(endless(err(1), 2))).toThrow("a Result at `1`");
    expect(log.join(" ")).toBe("read read closed read closed read read closed");
  });

  test("stays a record if its keys are those of an iterator or an array", () => {
    expect(Result.all({ next: ok(1), length: ok(2) })).toEqual(ok({ next: 1, length: 2 }));
  });

  test.for([
    undefined,
    null,
    1,
    "ab",
    "",
    AsyncSeq.from([]),
    new (class {
      async *[Symbol.asyncIterator]() {}
    })(),
    neverthrow.ok(1),
    Promise.resolve([]),
    ok,
  ])("is an iterable, an array or a record (%#)", (shape) => {
    for (const collect of [Result.all, Result.validate, Option.all]) {
      expect(() => collect(shape)).toThrow("expected an iterable, an array or a record");
    }
  });
});

describe("leaving a Result or an Option", () => {
  const tell = { ok: (x) => ["ok", x], err: (e) => ["err", e], some: (x) => [x], none: () => [] };

  test("match", () => {
    expect([ok(1), err(2)].map((m) => Result.match(m, tell))).toEqual([
      ["ok", 1],
      ["err", 2],
    ]);
    expect([some(1), none].map((m) => Option.match(m, tell))).toEqual([[1], []]);
  });

  test("getOrElse and getOrThrow", () => {
    expect([ok(null), err("ab")].map((m) => Result.getOrElse(m, (e) => e.length))).toEqual([
      null,
      2,
    ]);
    expect([some(null), none].map((m) => Option.getOrElse(m, () => 2))).toEqual([null, 2]);
    expect([ok(1)].map(Result.getOrThrow)).toEqual([1]);
    const error = { kind: "gone" };
    expect(Result.try(() => Result.getOrThrow(err(error))).error).toBe(error);
  });

  test("catchError", () => {
    expect(Result.catchError(ok(1), fail("called"))).toEqual(ok(1));
    expect(Result.catchError(err(1), ok)).toEqual(ok(1));
    expect(Result.catchError(err(1), (n) => err(n + 1))).toEqual(err(2));
  });

  test.for([
    [() => Result.match(some(1), tell), "Result.match expected a Result, but got an Option"],
    [() => Result.match(ok(1), { ok }), "Result.match expected a function, but got undefined"],
    [
      () => Result.getOrElse(ok(1), 0),
      "Result.getOrElse expected a function, but got the number 0",
    ],
    [() => Result.getOrThrow(Promise.resolve(ok(1))), "expected a Result, but got a promise"],
    [() => Result.catchError(ok(1), ok(2)), "Result.catchError expected a function"],
    [() => Option.match(some(1)), "Option.match expected a function"],
    [() => Option.getOrElse(ok(1), some), "Option.getOrElse expected an Option, but got a Result"],
    [() => Result.tryAsync(Promise.resolve()), "tryAsync expected a function, but got a promise"],
  ])("bad input throws at once (%#)", ([call, message]) => expect(call).toThrow(message));
});

describe("making a Result", () => {
  test("fromNullable", () => {
    const made = [null, undefined, 0, ""].map((value) => Result.fromNullable(value, "none"));
    expect(made).toEqual([err("none"), err("none"), ok(0), ok("")]);
  });

  test("try", () => {
    expect(Result.try(fail(1), (n) => n + 1)).toEqual(err(2));
    expect([() => 0, fail(1), fail(2)].map(Result.try)).toEqual([ok(0), err(1), err(2)]);
    expect(() => Result.try(fail(1), fail(new Error("in onError")))).toThrow("in onError");
  });

  test("try calls each thunk of a Set once", () => {
    const listener = vi.fn(fail(1));
    new Set([listener]).forEach(Result.try);
    expect(listener).toHaveBeenCalledOnce();
  });

  test("tryAsync starts at once, and takes a throw and a rejection alike", async () => {
    const thunks = [vi.fn(async () => 0), fail(1), () => Promise.reject(2)];
    const results = thunks.map(Result.tryAsync);
    expect(thunks[0].mock.calls).toEqual([[]]);
    expect(await Promise.all(results)).toEqual([ok(0), err(1), err(2)]);
    const mapped = thunks.map((thunk) => Result.tryAsync(thunk, String));
    expect(await Promise.all(mapped)).toEqual([ok(0), err("1"), err("2")]);
  });

  test.for([
    ["development", "async () => {}", 1],
    ["development", "() => ({ then() {} })", 1],
    ["development", "() => ({ if: 1, then: 2 })", 0],
    ["development", "() => new Proxy({}, { get() { throw 1; } })", 0],
    ["production", "async () => {}", 0],
  ])("in %s, try of %s warns %i times", ([NODE_ENV, thunk, times]) => {
    const program = `const { Result } = require("monadic.macro/runtime");
      console.warn = console.log;
      console.log(Result.try(${thunk}).ok, Result.try(${thunk}).ok);`;
    const options = { cwd: root, env: { NODE_ENV }, encoding: "utf8" };
    expect(execFileSync(process.execPath, ["-e", program], options).trim().split("\n")).toEqual([
      ...Array(times).fill(expect.stringContaining("Result.tryAsync")),
      "true true",
    ]);
  });
});

describe("an async function in a traversal", () => {
  test.for([Result, Option, Task])("is refused before it is called (%#)", (M) => {
    let calls = 0;
    const save = async () => M.pure(calls++);
    expect(() => forM(M, [1], save)).toThrow(/^forM expected .* an async function/);
    expect(() => foldM(M, [1], 0, save)).toThrow(/^foldM expected .* an async function/);
    expect(calls).toBe(0);
  });

  test("is known by its promise too", () => {
    expect(() => forM(Result, [1], (n) => Promise.resolve(ok(n)))).toThrow("but got a promise");
  });

  test("is fine where a promise is a value of the monad", async () => {
    const double = async (n) => n * 2;
    const Promises = { pure: async (value) => value, flatMap: (m, f) => m.then(f) };
    expect(await forM(Promises, [1, 2], double)).toEqual([2, 4]);
    for (const M of [Identity, Nullable]) {
      expect(await Promise.all(forM(M, [1, 2], double))).toEqual([2, 4]);
    }
  });
});
