import { inspect } from "node:util";
import { AsyncSeq, Option, range, Result, Seq } from "monadic.macro/runtime";
import { describe, expect, test } from "vitest";
import { require } from "../support/compile.mjs";

test.each([
  [[3], [0, 1, 2]],
  [[-1], []],
  [
    [2, 5],
    [2, 3, 4],
  ],
  [[5, 2], []],
  [
    [5, 0, -2],
    [5, 3, 1],
  ],
  [
    [0, 1, 0.25],
    [0, 0.25, 0.5, 0.75],
  ],
  [
    [0, Infinity, 2],
    [0, 2, 4, 6],
  ],
  [
    [0, -Infinity, -1],
    [0, -1, -2, -3],
  ],
  [[0, -Infinity], []],
  [[0, Infinity, -1], []],
])("range(...%j)", (args, items) =>
  expect(
    range(...args)
      .take(4)
      .toArray(),
  ).toEqual(items),
);

test("a fractional step does not drift past the end", () => {
  expect([range(0, 1, 0.1).toArray().length, range(0, 0.3, 0.1).toArray().length]).toEqual([10, 3]);
});

test.each([
  [[0, 1, 0], RangeError],
  [[NaN], RangeError],
  [[Infinity, 1], RangeError],
  [["3"], TypeError],
  [[1, undefined], TypeError],
])("range(...%j) throws at once", (args, kind) => expect(() => range(...args)).toThrow(kind));

test("every Seq's iterator inherits what the engine gives iterators", () => {
  const shared = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
  const all = [
    range(2),
    Seq.pure(1),
    Seq.empty(),
    Seq.from([1]),
    range(2).map(String),
    Seq.zip([1]),
  ];
  for (const xs of all)
    expect(Object.prototype.isPrototypeOf.call(shared, xs[Symbol.iterator]())).toBe(true);
});

describe.each([
  ["Seq", Seq],
  ["AsyncSeq", AsyncSeq],
])("%s", (name, S) => {
  const xs = S.from([3, 4, 1]);
  const held = (log, label) =>
    S.bracket(
      () => (log.push(`open ${label}`), label),
      () => log.push(`close ${label}`),
    );

  test("methods", async () => {
    const seen = [];
    await xs.forEach((...args) => seen.push(args));
    expect(seen).toEqual([
      [3, 0],
      [4, 1],
      [1, 2],
    ]);
    expect(await xs.map((x, i) => x * i).toArray()).toEqual([0, 4, 2]);
    expect(await xs.filter((x) => x % 2).toArray()).toEqual([3, 1]);
    expect(await xs.takeWhile((x) => x % 2).toArray()).toEqual([3]);
    expect([await xs.reduce((a, b) => a - b), await xs.reduce((a, b) => a + b, "")]).toEqual([
      -2,
      "341",
    ]);
    expect([await xs.first(), await S.empty().first()]).toEqual([3, undefined]);
    await expect(async () => S.empty().reduce(Math.max)).rejects.toThrow(TypeError);
    expect(() => xs.take(-1)).toThrow(RangeError);
  });

  test("the other iterator helpers", async () => {
    expect(await xs.flatMap((x, i) => (i ? [x, i] : Option.none)).toArray()).toEqual([4, 1, 1, 2]);
    const dropped = [0, 1.5, Infinity].map((count) => xs.drop(count).toArray());
    expect(await Promise.all(dropped)).toEqual([[3, 4, 1], [4, 1], []]);
    expect([await xs.find((x, i) => i && x % 2), await xs.find((x) => x > 9)]).toEqual([
      1,
      undefined,
    ]);
    expect([await S.pure(undefined).some(() => 1), await xs.some((x) => x > 9)]).toEqual([
      true,
      false,
    ]);
    expect([await xs.every((x) => x > 1), await S.empty().every(() => false)]).toEqual([
      false,
      true,
    ]);
  });

  test("bad input is refused at once, by name", async () => {
    for (const method of [
      "map",
      "filter",
      "flatMap",
      "takeWhile",
      "forEach",
      "reduce",
      "find",
      "some",
      "every",
    ]) {
      expect(() => xs[method]("f")).toThrow(`${method} expected a function, but got a string.`);
    }
    for (const count of [-1, NaN, undefined])
      expect(() => xs.drop(count)).toThrow(/^drop needs a count/);
    expect(() => S.zip([1], 5)).toThrow(new RegExp(`^${name}.zip expected .* the number 5`));
    await expect(async () => xs.flatMap((x) => x).toArray()).rejects.toThrow(
      /flatMap.* the number 3/,
    );
  });

  function* noted(log, label, count = 3) {
    try {
      for (let i = 0; i < count; i++) yield (log.push(label + i), i);
    } finally {
      log.push(`end ${label}`);
    }
  }

  test.each([
    ["find", (m) => m.find((x) => x)],
    ["some", (m) => m.some((x) => x)],
    ["every", (m) => m.every((x) => !x)],
    ["take", (m) => m.take(2).toArray()],
    ["takeWhile", (m) => m.takeWhile((x) => !x).toArray()],
  ])("%s stops at its answer, and closes inner first", async (_, read) => {
    const log = [];
    await read(S.from(noted(log, "a")).flatMap(() => noted(log, "b")));
    expect(log).toEqual(["a0", "b0", "b1", "end b", "end a"]);
  });

  test("take closes only its own source, after its last item has been used", async () => {
    const log = [];
    const firsts = S.flatMap(noted(log, "a", 2), () => S.from(noted(log, "b")).take(1));
    await firsts.forEach(() => log.push("use"));
    expect(log.join()).toBe("a0,b0,use,end b,a1,b0,use,end b,end a");
  });

  test("zip gives tuples up to the shortest source, and closes the others, last first", async () => {
    const log = [];
    const zipped = S.zip(noted(log, "a"), noted(log, "b", 1), noted(log, "c"), range(Infinity));
    expect(await zipped.toArray()).toEqual([[0, 0, 0, 0]]);
    expect(log.join()).toBe("a0,b0,c0,a1,end b,end c,end a");
    expect([await S.zip().toArray(), await S.zip("ab", Result.ok(1)).toArray()]).toEqual([
      [],
      [["a", 1]],
    ]);
  });

  test("zip closes its sources on an early stop, and when one throws", async () => {
    const log = [];
    await S.zip(noted(log, "a"), noted(log, "b")).first();
    const failing = S.pure(0).map(() => JSON.parse("{"));
    await expect(async () => S.zip(noted(log, "c"), failing).first()).rejects.toThrow(SyntaxError);
    expect(log.join()).toBe("a0,b0,end b,end a,c0,end c");
  });

  test("any chain of methods and binds needs no stack, from either copy of the runtime", async () => {
    const other = require("monadic.macro/runtime")[name];
    expect(other).not.toBe(S);
    const steps = [
      (m) => m.map((n) => n + 1),
      (m) => m.filter(Boolean).drop(0),
      (m) => m.flatMap((n) => other.pure(n)),
      (m) => m.take(1).takeWhile(Boolean),
      (m) => other.flatMap(m, S.pure),
      (m) => S.plus(m, other.empty()),
      (m) => other.from(m),
    ];
    for (const used of [steps.slice(0, 4), steps]) {
      let m = S.pure(0);
      for (let i = 0; i < 10_000; i++) for (const step of used) m = step(m);
      expect(await m.toArray()).toEqual([10_000]);
    }
  });

  test("nor does recursion through the flatMap method", async () => {
    const down = (n) => S.pure(n).flatMap(() => (n ? down(n - 1).map((k) => k + 1) : [0]));
    expect(await down(20_000).first()).toBe(20_000);
  });

  test("take computes no item past its last", async () => {
    const seen = [];
    const noting = xs.map((x) => seen.push(x));
    await noting.take(0).toArray();
    await noting.take(2).toArray();
    expect(seen).toEqual([3, 4]);
  });

  test("from takes an Option or a Result, and refuses what is no source", async () => {
    const sources = [Option.some(1), Option.none, Result.ok(2), Result.err(3)];
    expect(await S.flatMap(sources, S.from).toArray()).toEqual([1, 2]);
    expect(() => S.from(5)).toThrow(/the number 5/);
  });

  test("logging does not run it", () => {
    const log = [];
    expect(inspect(held(log, "a"))).toContain(name);
    JSON.stringify(S.flatMap(held(log, "b"), S.pure));
    expect(log).toEqual([]);
  });

  test.each([
    ["the end", (m) => m.toArray()],
    ["an early stop", (m) => m.first()],
    ["a throw", (m) => m.forEach(() => JSON.parse("{"))],
  ])("brackets are released once, inner first, on %s", async (_, read) => {
    const log = [];
    await (async () => read(S.flatMap(held(log, "a"), () => held(log, "b"))))().catch(() => {});
    expect(log).toEqual(["open a", "open b", "close b", "close a"]);
  });

  test("100,000 nested on the left need no stack", async () => {
    let m = S.pure(0);
    for (let i = 0; i < 100_000; i++)
      m = i % 2 ? S.flatMap(m, (n) => S.pure(n + 1)) : S.plus(m, S.empty());
    expect(await m.toArray()).toEqual([50_000]);
  });
});
