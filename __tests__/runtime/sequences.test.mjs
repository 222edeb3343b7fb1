import { inspect } from "node:util";
import { AsyncSeq, Option, range, Result, Seq } from "monadic.macro/runtime";
import { describe, expect, test } from "vitest";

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
