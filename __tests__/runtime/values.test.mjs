import { mdo } from "monadic.macro";
import {
  foldM,
  forM,
  fromFantasyLand,
  fromStaticLand,
  IO,
  Monoid,
  Option,
  range,
  replicateM,
  Result,
  ResultT,
  Seq,
  sequence,
  State,
  StateT,
  Task,
  Writer,
} from "monadic.macro/runtime";
import { describe, expect, test } from "vitest";
import { require } from "../support/compile.mjs";

describe("what users store keeps its shape", () => {
  test("Option and Result", () => {
    expect(JSON.stringify([Option.some(1), Option.none, Result.ok(2), Result.err("e")])).toBe(
      '[{"some":true,"value":1},{"some":false},{"ok":true,"value":2},{"ok":false,"error":"e"}]',
    );
  });

  test.each([structuredClone, (value) => JSON.parse(JSON.stringify(value))])(
    "and they bind after a copy",
    (copy) => {
      const read = (M, m) =>
        mdo(M, () => {
          x: copy(m);
          pure: [x];
        });
      const direct = mdo(Result, () => {
        x: copy(Result.ok());
        y: copy(Result.ok(0));
        pure: [x, y];
      });
      expect([
        direct,
        read(Option, Option.some()),
        read(Option, Option.none),
        read(Result, Result.err()),
      ]).toEqual([Result.ok([undefined, 0]), Option.some([undefined]), Option.none, Result.err()]);
    },
  );

  test("the helpers that compiled code imports", () => {
    const helpers =
      "AsyncSeq Seq again asyncItemsOf asyncSeq block checked closeAll each eachAsync elements fixed guarded isOk isSome keys leave literal none nothingToReduce omit once openSource propertyKey rangeEnd rangeSize rangeStep repeat seq shortCircuitBlock";
    expect(Object.keys(require("monadic.macro/internal"))).toEqual(
      expect.arrayContaining(helpers.split(" ")),
    );
  });
});

test("Result's helpers", async () => {
  expect([Result.try(() => 1), Result.try(() => JSON.parse("{")).error.name]).toEqual([
    Result.ok(1),
    "SyntaxError",
  ]);
  expect([Result.mapError(Result.err(1), String), Result.mapError(Result.ok(1), String)]).toEqual([
    Result.err("1"),
    Result.ok(1),
  ]);
  expect(await Result.fromPromise(Promise.resolve(1))).toEqual(Result.ok(1));
  expect([
    await Result.fromPromise(Promise.reject(2)),
    await Result.fromPromise(Promise.reject(2), String),
  ]).toEqual([Result.err(2), Result.err("2")]);
});

describe.each([
  ["IO", IO],
  ["Task", Task],
])("%s.bracket", (_, M) => {
  const fail = (error) =>
    M.from(() => {
      throw error;
    });
  async function run(use, releaseFails) {
    const log = [];
    const release = (resource) => (
      log.push(`release ${resource}`),
      releaseFails ? fail("release") : M.pure()
    );
    const outcome = await (async () => M.run(M.bracket(M.pure("r"), release, use)))().catch(
      (error) => `threw ${error}`,
    );
    return [outcome, ...log];
  }

  test("releases once, however use ends, and the first error wins", async () => {
    expect(await run((r) => M.pure(`${r}!`))).toEqual(["r!", "release r"]);
    expect(await run(() => fail("use"))).toEqual(["threw use", "release r"]);
    expect(await run(() => fail("use"), true)).toEqual(["threw use", "release r"]);
    expect(await run(M.pure, true)).toEqual(["threw release", "release r"]);
  });

  test("takes plain functions, and is lazy", async () => {
    const log = [];
    const m = M.bracket(
      () => log.push("open"),
      () => log.push("close"),
      M.pure,
    );
    expect(log).toEqual([]);
    expect([await M.run(m), await M.run(m), log]).toEqual([
      1,
      3,
      ["open", "close", "open", "close"],
    ]);
  });
});

describe("traversals", () => {
  test("each branch collects its own values", () => {
    expect([...replicateM(Seq, 2, "ab")].map((letters) => letters.join(""))).toEqual([
      "aa",
      "ab",
      "ba",
      "bb",
    ]);
    expect([...foldM(Seq, new Set([1, 2]), 0, (sum, n) => [sum, sum + n])]).toEqual([0, 2, 1, 3]);
    expect([sequence(Option, []), sequence(Option, [Option.some(1), Option.none])]).toEqual([
      Option.some([]),
      Option.none,
    ]);
  });

  test("a short circuit stops an endless source, and closes it", () => {
    let closed = 0;
    function* naturals() {
      try {
        yield* range(Infinity);
      } finally {
        closed++;
      }
    }
    expect([
      forM(Result, naturals(), (n) => (n < 3 ? Result.ok(n) : Result.err(n))),
      closed,
    ]).toEqual([Result.err(3), 1]);
  });

  test("they are lazy, and each run has its own array", () => {
    let calls = 0;
    const m = forM(IO, [1, 2], (n) => IO.pure(n + calls++));
    expect([calls, IO.run(m), IO.run(m)]).toEqual([0, [1, 3], [3, 5]]);
  });
});

test("half a million tells copy each entry only a logarithmic number of times", () => {
  let copied = 0;
  const W = Writer({
    empty: () => [],
    concat: (a, b) => ((copied += a.length + b.length), a.concat(b)),
  });
  const [, log] = W.run(forM(W, range(500_000), (n) => W.tell([n])));
  expect([log.length, log.every((n, i) => n === i)]).toEqual([500_000, true]);
  expect(copied).toBeLessThan(500_000 * 22);
});

test.each([
  [
    () =>
      mdo(Result, () => {
        user: Promise.resolve(1);
        pure: user;
      }),
    /`user` expected a Result.*await/,
  ],
  [
    () =>
      mdo(Result, () => {
        user: Option.none;
      }),
    /`user` expected a Result, but got an Option/,
  ],
  [
    () =>
      mdo(Result, () => {
        page: new Response();
        pure: page;
      }),
    /`page`.*Response/,
  ],
  [
    () =>
      mdo(Option, () => {
        items: range(1);
        pure: items;
      }),
    /`items` expected an Option.*Seq/,
  ],
  [
    () =>
      State.run(
        mdo(State, () => {
          line: IO.pure(1);
          pure: line;
        }),
        0,
      ),
    /`line` expected State.*IO/,
  ],
  [
    () => [
      ...mdo(() => {
        page: (async function* () {})();
        pure: page;
      }),
    ],
    /`page`.*async iterable/,
  ],
  [() => ResultT(Task).lift(IO.pure(1)), /^lift expected Task.*IO/],
  [() => Task.from(Promise.resolve()), /Task.from expected a function, but got a promise/],
  [() => State.run(5, 0), /expected State.*5/],
  [
    () =>
      mdo([Writer][0], () => {
        pure: 1;
      }),
    /dictionary.*called first/,
  ],
  [() => StateT({ of() {} }), /dictionary/],
  [
    () =>
      mdo([Result][0], () => {
        guard: true;
      }),
    /guard needs empty.*Result/,
  ],
  [() => Writer(Monoid), /monoid/],
  [() => Result.try(Promise.resolve()), /Result.try expected a function, but got a promise/],
  [() => Result.fromPromise(async () => {}), /expected a promise, but got a function/],
  [() => IO.run(Promise.resolve()), /run or flatMap expected IO.*Task.from/],
  [() => StateT(Result).run(Result.ok(1), 0), /expected StateT\(Result\).*lift missing/],
  [() => fromStaticLand({}), /of method/],
  [() => fromFantasyLand(Array), /fantasy-land\/of/],
])("bad input names its cause: %#", (run, message) => {
  expect(run).toThrow(TypeError);
  expect(run).toThrow(message);
});
