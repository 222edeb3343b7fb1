import { mdo, monadic } from "monadic.macro";
import { AsyncSeq, IO, Nullable, Option, Result, State } from "monadic.macro/runtime";
import { expect, test, vi } from "vitest";

vi.spyOn(console, "warn").mockImplementation(() => {});

const each = (block) => [...block];

test("a bind in a pattern's default reads the iterator no further than JavaScript would", () => {
  const log = [];
  function* source() {
    try {
      yield void log.push("first");
      yield log.push("second");
      log.push("too far");
    } finally {
      log.push("closed");
    }
  }
  const m = mdo(IO, function* ($) {
    const [a = yield* $(IO.from(() => log.push("bind"))), b = a] = source();
    return [a, b];
  });
  expect([IO.run(m), log]).toEqual([
    [2, 3],
    ["first", "bind", "second", "closed"],
  ]);
});

test("nested patterns, rests and a catch parameter", () => {
  const m = mdo(Result, function* ($) {
    try {
      throw { inner: { list: [undefined, 2, 3] }, other: 4 };
    } catch ({
      inner: {
        list: [head = yield* $(Result.ok(1)), ...tail],
      },
      ...rest
    }) {
      return [head, tail, rest];
    }
  });
  expect(m).toEqual(Result.ok([1, [2, 3], { other: 4 }]));
});

test("a spread and a template read their operand before a later bind changes it", () => {
  const m = mdo(IO, function* ($) {
    const list = [1];
    const grow = IO.from(() => list.push(0));
    return [`${list}|${yield* $(grow)}`, [...list, yield* $(grow)], { ...list, n: yield* $(grow) }];
  });
  expect(IO.run(m)).toEqual(["1|2", [1, 0, 3], { 0: 1, 1: 0, 2: 0, n: 4 }]);
});

test("compound assignment reads the old value first, in every branch", () => {
  const xs = monadic(function* ($) {
    let n = 1;
    n += yield* $([(n = 100), n * 2]);
    return n;
  });
  expect(each(xs)).toEqual([101, 201]);
});

test("a bind in a loop's update leaves each round its own variable", () => {
  const m = mdo(State, function* ($) {
    const reads = [];
    for (let i = 0; i < 5; i += yield* $(State.get())) {
      reads.push(() => i);
      if (i === 0) continue;
    }
    return reads.map((read) => read());
  });
  expect(State.run(m, 2)[0]).toEqual([0, 2, 4]);
});

test("a name may hide the binder where it is not used as one", () => {
  const xs = monadic(function* ($) {
    const twice = ($) => $ * 2;
    return { $: twice(yield* $([1])) }.$;
  });
  expect(each(xs)).toEqual([2]);
});

test("a function keeps the name that its position gives it", () => {
  const xs = monadic(function* ($) {
    return { first: () => {}, n: yield* $([1]) }.first.name;
  });
  expect(each(xs)).toEqual(["first"]);
});

test("finally can bind, and can override a short circuit", () => {
  const run = (cleanup) =>
    mdo(Result, function* ($) {
      try {
        yield* $(Result.err("first"));
      } finally {
        yield* $(cleanup);
      }
    });
  expect([run(Result.ok(1)), run(Result.err("second"))]).toEqual([
    Result.err("first"),
    Result.err("second"),
  ]);
});

test("an async block catches a rejection at its bind, and leaves a promise inside a value alone", async () => {
  const inner = Promise.resolve(1);
  const m = await mdo(Option, async function* ($) {
    try {
      yield* $(Promise.reject(new Error("lost")));
    } catch (error) {
      return [error.message, (yield* $(Option.some(inner))) === inner];
    }
  });
  expect(m).toEqual(Option.some(["lost", true]));
});

test("Nullable gives undefined for null, however the block ends", async () => {
  const results = [
    mdo(Nullable, function* ($) {
      return yield* $(null);
    }),
    mdo(Nullable, function* ($) {
      return (yield* $(1)) && null;
    }),
    await mdo(Nullable, async function* ($) {
      return (yield* $(1)) && Promise.resolve(null);
    }),
  ];
  expect(results).toEqual([undefined, undefined, undefined]);
});

test("a block over AsyncSeq need not be async", async () => {
  const xs = mdo(AsyncSeq, function* ($) {
    return (yield* $(AsyncSeq.from([1, 2]))) * 2;
  });
  expect(await xs.toArray()).toEqual([2, 4]);
});
