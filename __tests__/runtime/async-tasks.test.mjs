// Async blocks over Task. The differential test holds them to plain async functions.
/* eslint-disable no-unsafe-finally -- a jump out of a finally is what some of these test */
import { EventEmitter, on } from "node:events";
import { createRequire } from "node:module";
import { mdo } from "monadic.macro";
import { OptionT, Result, ResultT, StateT, Task } from "monadic.macro/runtime";
import { errAsync, okAsync } from "neverthrow";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { evaluate } from "../support/compile.mjs";
import { outcomeOf } from "./outcome.mjs";

const App = ResultT(Task);
const log = [];
beforeEach(() => {
  log.length = 0;
  vi.useFakeTimers();
});
afterEach(() => vi.useRealTimers());

const never = new Promise(() => {});
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const stopped = ["threw stop", 10];

test("the same block gives a promise or an action, by the dictionary that it is passed", async () => {
  const total = (M, id) =>
    mdo(M, async () => {
      log.push("started");
      price: Promise.resolve(id ? Result.ok(2) : Result.err("missing"));
      pure: Promise.resolve(price * (await 21));
    });
  const action = total(App, 1);
  expect(log).toEqual([]);
  const run = (m) => Task.run(App.run(m));
  const expected = [Result.ok(42), Result.ok(42), Result.err("missing")];
  expect(await Promise.all([action, action, total(App, 0)].map(run))).toEqual(expected);
  expect(await Promise.all([1, 1, 0].map((id) => total(Result, id)))).toEqual(expected);
});

test("a bind takes any layer's value or a promise of it, and leaves a bound promise alone", async () => {
  const [Maybe, S] = [OptionT(App), StateT(OptionT(App))];
  const m = (last) =>
    mdo(S, async function* ($) {
      yield* $(Promise.resolve(S.put(yield* $(okAsync(1)))));
      const held = yield* $(Task.pure(never));
      yield* $.guard(last);
      return [held === never, yield* $(last)];
    });
  const run = (last) => Task.run(App.run(Maybe.run(S.run(m(last), 0))));
  expect(await run(S.get())).toEqual(Result.ok({ some: true, value: [[true, 1], 1] }));
  expect(await run(null)).toEqual(Result.ok({ some: false }));
  expect(await run(errAsync("no"))).toEqual(Result.err("no"));
});

test.each([
  [
    "await of an action",
    mdo(Task, async () => {
      pure: await App.pure(1);
    }),
    /action of ResultT\(Task\)\. Bind it/,
  ],
  [
    "a promise of a plain value",
    mdo(App, async () => {
      row: Promise.resolve(1);
      pure: row;
    }),
    /`row` expected ResultT\(Task\), but got the number 1/,
  ],
])("%s is an exception that says what to do", async (_, m, message) => {
  await expect(Task.run(m.layer.name === "Task" ? m : App.run(m))).rejects.toThrow(message);
});

test("await reads nothing of its operand but then, and still knows another copy's action", async () => {
  const record = (_, key) => void log.push(key);
  class Tile {
    get layer() {
      return log.push("layer");
    }
  }
  const awaiting = (operand) =>
    mdo(Task, async () => {
      pure: (await operand) === operand;
    });
  for (const operand of [new Proxy({}, { get: record, has: record }), new Tile()]) {
    expect(await Task.run(awaiting(operand), new AbortController())).toBe(true);
  }
  expect(new Set(log)).toEqual(new Set(["then"]));
  const other = createRequire(import.meta.url)("monadic.macro/runtime");
  await expect(Task.run(awaiting(other.IO.pure(1)))).rejects.toThrow("action of IO. Bind it");
});

test("the driver refuses one, and names the fix", () => {
  const driver = createRequire(import.meta.url)("monadic.macro");
  const block = async function* ($) {
    yield* $(App.pure(1));
  };
  expect(() => driver.mdo(App, block)).toThrow(/must be compiled.*monadic.macro\/register/);
});

test("a block recurses to any depth, and is stopped from there", async () => {
  const depth = (n, last) =>
    mdo(Task, async () => {
      below: n ? depth(n - 1, last) : last;
      pure: below + 1;
    });
  expect(await Task.run(depth(50_000, Task.pure(0)))).toBe(50_001);
  expect(await outcomeOf(depth(50_000, Task.sleep(99)), 10)).toEqual(stopped);
});

describe("a stop", () => {
  test("passes every catch, waits for a finally, and leaves other async functions alone", async () => {
    const m = mdo(Task, async () => {
      const plain = async () => {
        await pause(12);
        log.push("plain");
      };
      try {
        await plain();
      } catch ({ cause }) {
        log.push(cause);
      } finally {
        await pause(5);
        _: Task.sleep(5);
        log.push("finally");
      }
      pure: log.push("went on");
    });
    expect([await outcomeOf(m, 10), log]).toEqual([
      ["threw stop", 20],
      ["plain", "finally"],
    ]);
  });

  const goesOn = () => log.push("round") < 100;
  test.each([
    [
      "a catch that continues",
      mdo(Task, async () => {
        while (goesOn()) {
          try {
            try {
              await never;
            } finally {
              void JSON.parse("");
            }
          } catch {
            continue;
          }
        }
      }),
    ],
    [
      "a finally that leaves an inner loop",
      mdo(Task, async () => {
        outer: while (goesOn()) {
          for (;;)
            try {
              await never;
            } finally {
              continue outer;
            }
        }
      }),
    ],
    [
      "a finally that breaks",
      mdo(Task, async () => {
        goesOn();
        attempt: try {
          await never;
        } finally {
          break attempt;
        }
        pure: goesOn();
      }),
    ],
    [
      "a finally that returns",
      Task.map(
        mdo(Task, async () => {
          void goesOn();
          try {
            await never;
          } finally {
            return 1;
          }
        }),
        goesOn,
      ),
    ],
  ])("goes on after %s", async (_, m) => {
    expect([await outcomeOf(m, 10), log]).toEqual([stopped, ["round"]]);
  });

  test("is not replaced by the err of a finally that began after it", async () => {
    const m = mdo(App, async () => {
      try {
        try {
          pure: 1;
        } finally {
          _: App.sleep(30);
        }
      } finally {
        _: App.err("cleanup");
      }
    });
    expect(await outcomeOf(App.run(m), 10)).toEqual(["threw stop", 30]);
  });

  test("reports the first cleanup that throws, among the members of a group", async () => {
    const member = (ms) =>
      mdo(Task, async () => {
        try {
          try {
            pure: 1;
          } finally {
            _: Task.sleep(ms);
          }
        } finally {
          await Promise.reject(ms);
        }
      });
    const early = Task.bracket(
      () => 0,
      () => Promise.reject("first"),
      () => Task.sleep(99),
    );
    expect(await outcomeOf(Task.all([early, member(30)]), 10)).toEqual(["threw first", 30]);
  });

  test("lets no handler set up another", async () => {
    const m = mdo(Task, async () => {
      try {
        try {
          _: Task.sleep(99);
        } finally {
          throw "stuck";
        }
      } catch (error) {
        log.push(error);
        try {
          await log.push("again");
        } catch {
          log.push("caught");
        }
      }
    });
    expect([await outcomeOf(m, 10), log]).toEqual([stopped, ["stuck"]]);
  });

  test("ends a loop whose awaits all settle at once", async () => {
    vi.useRealTimers();
    const m = mdo(Task, async () => {
      for (;;) await 0;
    });
    await expect(Task.run(Task.timeout(m, 5))).rejects.toMatchObject({ name: "TimeoutError" });
  });
});

describe("for await", () => {
  const reading = (source, each = () => {}) =>
    mdo(Task, async () => {
      for await (const item of source) await each(log.push(item));
      pure: log.push("went on");
    });
  async function* slowToClose(fails) {
    try {
      yield "item";
    } finally {
      await pause(5);
      log.push(JSON.parse(fails ? "" : '"closed"'));
    }
  }

  test("reads a sync iterable's promises, and refuses what is not iterable", async () => {
    await outcomeOf(reading([Promise.resolve(1), 2]));
    expect([await outcomeOf(reading(7)), log]).toEqual([
      ["threw TypeError", 0],
      [1, 2, "went on"],
    ]);
  });

  test("stopped in its body, waits for the closing, and reports its failure", async () => {
    expect(
      await outcomeOf(
        reading(slowToClose(), () => never),
        10,
      ),
    ).toEqual(["threw stop", 15]);
    expect(
      await outcomeOf(
        reading(slowToClose(true), () => never),
        10,
      ),
    ).toEqual(["threw SyntaxError", 15]);
    expect(log).toEqual(["item", "closed", "item"]);
  });

  test("stopped while it closes, goes no further", async () => {
    const m = mdo(Task, async () => {
      for await (const item of slowToClose()) if (item) break;
      pure: log.push("went on");
    });
    expect([await outcomeOf(m, 2), log]).toEqual([["threw stop", 5], ["closed"]]);
  });

  test("stopped while it waits for an item, asks to close and does not wait", async () => {
    const emitter = new EventEmitter();
    const stuck = (async function* () {
      yield await never;
    })();
    const failing = { next: () => never, return: () => Promise.reject("unheard") };
    for (const source of [
      on(emitter, "data"),
      stuck,
      { [Symbol.asyncIterator]: () => failing },
      [never],
    ]) {
      expect(await outcomeOf(reading(source), 10)).toEqual(stopped);
    }
    expect([emitter.listenerCount("data"), log]).toEqual([0, []]);
  });
});

describe("await using", () => {
  // Not every Node has the syntax.
  const presets = [{ plugins: ["@babel/transform-explicit-resource-management"] }];
  const using = (body) =>
    evaluate(`export default (open, log, never) => mdo(Task, async () => { ${body} pure: 0; });`, {
      presets,
    })(open, log, never);
  const open = (name, fails) => ({
    async [Symbol.asyncDispose]() {
      await pause(5);
      log.push(name);
      if (fails) throw new RangeError(name);
    },
  });

  test("is disposed of before a stop is reported, inner first", async () => {
    const m = using(`await using a = open("a"), b = open("b"); await never;`);
    expect([await outcomeOf(m, 10), log]).toEqual([
      ["threw stop", 20],
      ["b", "a"],
    ]);
  });

  test.each([
    `{ await using a = open("a"); } log.push("went on");`,
    `for (await using a of [open("a"), open("b")]) if (log.length) log.push("went on");`,
  ])("is not interrupted, and nothing follows it: %s", async (body) => {
    await outcomeOf(using(body), 2);
    expect([log[0], log.includes("went on")]).toEqual(["a", false]);
  });

  test("shows a failed disposal to catch as it is, and the stop goes on", async () => {
    const m = using(`
      try { await using a = open("a", true); await never; } catch (error) { log.push(error.name); }
      log.push("went on");`);
    expect([await outcomeOf(m, 10), log]).toEqual([
      ["threw stop", 15],
      ["a", "RangeError"],
    ]);
  });
});
