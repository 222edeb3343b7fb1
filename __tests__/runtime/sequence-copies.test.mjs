// Sequences from other versions of the runtime, which are told apart by their fields.
import { AsyncSeq, Seq } from "monadic.macro/runtime";
import { describe, expect, test } from "vitest";

async function iterated(m) {
  const items = [];
  for await (const item of m) items.push(item);
  return items;
}

describe.each([
  ["Seq", "~method", Seq, Symbol.iterator],
  ["Seq", "~seq", Seq, Symbol.iterator],
  ["AsyncSeq", "~asyncSeq", AsyncSeq, Symbol.asyncIterator],
])("a newer copy's %s, with an unknown kind in %s", (tag, brand, S, iterator) => {
  /** Its items are 2 and 1. Run as any kind that is known here, it would give others. */
  const newer = (kind, log = []) => ({
    [brand]: kind,
    source: [1, 2, 1],
    f: (n) => n < 2,
    [Symbol.toStringTag]: tag,
    [iterator]() {
      const items = [2, 1].values();
      return { next: () => items.next(), return: () => (log.push("closed"), { done: true }) };
    },
  });

  test.each([
    ["from", (m) => S.from(m)],
    ["from, under methods", (m) => S.from(m).filter(Boolean).map(Number)],
    ["a bind's source", (m) => S.flatMap(m, S.pure)],
    ["a bind's result", (m) => S.flatMap([0], () => m)],
    ["the result of the method flatMap", (m) => S.from([0]).flatMap(() => m)],
    ["flatMap, with no dictionary's pipe under it", (m) => S.zip([0]).flatMap(() => m)],
    ["plus", (m) => S.plus([], m)],
    ["zip", (m) => S.zip(m).map(([n]) => n)],
  ])("is read through its iterator by %s", async (_, use) => {
    for (const kind of ["dropWhile", "toString"]) {
      expect(await use(newer(kind)).toArray()).toEqual([2, 1]);
      expect(await iterated(use(newer(kind)))).toEqual([2, 1]);
    }
  });

  test("is closed through its iterator, if it is never read", async () => {
    const log = [];
    await S.from(newer("dropWhile", log)).take(0).toArray();
    expect(log).toEqual(["closed"]);
  });
});

describe.each([
  ["Seq", Seq, "~method", Symbol.iterator],
  ["AsyncSeq", AsyncSeq, "~asyncSeq", Symbol.asyncIterator],
])("the methods of %s, as versions 0.2 and 0.3 keep them", (_, S, brand, iterator) => {
  const isSmall = (n) => n < 3;

  test.each([
    ["map", (m) => m.map((n) => -n), [-1, -3, -2]],
    ["flatMap", (m) => m.flatMap((n) => [n, 0]), [1, 0, 3, 0, 2, 0]],
    ["filter", (m) => m.filter(isSmall), [1, 2]],
    ["filter", (m) => m.drop(1), [3, 2]],
    ["takeWhile", (m) => m.takeWhile(isSmall), [1]],
    ["takeUntil", (m) => m.take(2), [1, 3]],
  ])("%s is written and read under that name", async (kind, chain, expected) => {
    const { [brand]: written, source, f } = chain(S.from([1, 3, 2]));
    expect(written).toBe(kind);
    // Its iterator gives nothing, so the items can come only from its fields.
    const released = { [brand]: kind, source, f, [iterator]: () => [].values() };
    expect(await S.from(released).toArray()).toEqual(expected);
  });
});
