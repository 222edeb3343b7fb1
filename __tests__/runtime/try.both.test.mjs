import { mdo } from "monadic.macro";
import * as R from "monadic.macro/runtime";
import { describe, expect, test, vi } from "vitest";

const { Identity, IO, Monoid, Nullable, Option, Reader, Result, State, Task } = R;
const { OptionT, ReaderT, ResultT, StateT, Writer, WriterT } = R;

vi.spyOn(console, "warn").mockImplementation(() => {});

const raise = (error) => {
  throw error;
};

/** Lazy, with a short circuit of its own. */
const Thunk = {
  pure: (value) => () => ({ value }),
  flatMap: (m, f) => () => {
    const outcome = m();
    return outcome.stopped ? outcome : f(outcome.value)();
  },
  tryWith: (body, handler) => () => {
    try {
      return body()();
    } catch (error) {
      return handler(error)();
    }
  },
  tryFinally: (body, finalizer) => () => {
    let pending;
    try {
      const outcome = body()();
      pending = () => outcome;
    } catch (error) {
      pending = () => raise(error);
    }
    const end = finalizer()();
    return end.stopped ? end : pending();
  },
};
const Maybe = { immediate: true, pure: (v) => [v], flatMap: (m, f) => (m.length ? f(m[0]) : m) };

const STOPPED = "stopped";
const ofResult = (m) => (m.ok ? m.value : STOPPED);
const ofOption = (m) => (m.some ? m.value : STOPPED);
const ofThunk = (m, read = (value) => value) => ((o) => (o.stopped ? STOPPED : read(o.value)))(m());
const W = Writer(Monoid.sum);
const [RT, SR, SO, SN] = [ResultT(Task), StateT(Result), StateT(Option), StateT(Nullable)];
const [App, OI, WR] = [ReaderT(RT), OptionT(IO), WriterT(Monoid.sum, RT)];
const [ST, SM] = [StateT(Thunk), StateT(Maybe)];
const stopThunk = () => ({ stopped: true });

/** A dictionary, how to run a block, and a short circuit if it has one. */
const MONADS = {
  Identity: [Identity, (m) => m],
  Reader: [Reader, (m) => Reader.run(m, 0)],
  Writer: [W, (m) => W.run(m)[0]],
  State: [State, (m) => State.run(m, 0)[0]],
  IO: [IO, IO.run],
  Task: [Task, Task.run],
  Result: [Result, ofResult, Result.err()],
  "ResultT(Task)": [RT, (m) => Task.run(RT.run(m)).then(ofResult), RT.err()],
  "ReaderT(ResultT(Task))": [App, (m) => Task.run(RT.run(App.run(m))).then(ofResult), App.err()],
  "WriterT(ResultT(Task))": [
    WR,
    (m) => Task.run(RT.run(WR.run(m))).then((r) => (r.ok ? r.value[0] : STOPPED)),
    Result.err(),
  ],
  "OptionT(IO)": [OI, (m) => ofOption(IO.run(OI.run(m))), Option.none],
  "StateT(Result)": [SR, (m) => SR.run(m, 0).value?.[0] ?? STOPPED, Result.err()],
  "StateT(Option)": [SO, (m) => SO.run(m, 0).value?.[0] ?? STOPPED, SO.empty()],
  "StateT(Nullable)": [SN, (m) => SN.run(m, 0)?.[0] ?? STOPPED, SN.lift(null)],
  "an immediate dictionary": [Maybe, (m) => m[0] ?? STOPPED, []],
  "a stack over it": [SM, (m) => SM.run(m, 0)[0]?.[0] ?? STOPPED, SM.lift([])],
  "tryWith and tryFinally": [Thunk, ofThunk, stopThunk],
  "a stack over those": [ST, (m) => ofThunk(ST.run(m, 0), ([v]) => v), ST.lift(stopThunk)],
};

describe.each(Object.entries(MONADS))("%s", (_, [M, run, stop]) => {
  const log = [];
  const say = (word) => M.flatMap(M.pure(1), () => M.pure(log.push(word)));
  const fail = (error) => M.flatMap(M.pure(1), () => raise(error));
  async function outcomeOf(make) {
    log.length = 0;
    try {
      return [await run(make()), ...log];
    } catch (error) {
      return [`threw ${error}`, ...log];
    }
  }

  test("catch sees a bound action's exception, the variables as they were, and nothing later", async () => {
    const block = () =>
      mdo(M, function* ($) {
        let steps = 0;
        try {
          steps += yield* $(M.pure(1));
          steps += yield* $(fail("first"));
        } catch (error) {
          yield* $(say(`${error} after ${steps}`));
        }
        yield* $(fail("second"));
      });
    expect(await outcomeOf(block)).toEqual(["threw second", "first after 1"]);
  });

  test("finally runs once for each jump, inner first", async () => {
    const block = () =>
      mdo(M, function* ($) {
        try {
          for (const n of [1, 2, 3]) {
            try {
              if (yield* $(M.pure(n === 1))) continue;
              break;
            } finally {
              yield* $(say(n));
            }
          }
          return log.length;
        } finally {
          yield* $(say("outer"));
        }
      });
    expect(await outcomeOf(block)).toEqual([2, 1, 2, "outer"]);
  });

  const EXITS = { value: () => M.pure(1), exception: () => fail("body"), stop: () => stop };
  const exits = Object.keys(EXITS).filter((exit) => exit !== "stop" || stop !== undefined);

  test.each(exits)("a finally after a %s runs to its end, or replaces it", async (exit) => {
    const block = (cleanUp, returns) => () =>
      mdo(M, function* ($) {
        try {
          try {
            return yield* $(EXITS[exit]());
          } finally {
            yield* $(say("inner"));
            yield* $(cleanUp());
            // eslint-disable-next-line no-unsafe-finally
            if (returns) return "replaced";
          }
        } finally {
          yield* $(say("outer"));
        }
      });
    const pending = { value: 1, exception: "threw body", stop: STOPPED }[exit];
    const both = ["inner", "outer"];
    expect(await outcomeOf(block(EXITS.value))).toEqual([pending, ...both]);
    expect(await outcomeOf(block(EXITS.value, true))).toEqual(["replaced", ...both]);
    expect(await outcomeOf(block(() => fail("cleanup")))).toEqual(["threw cleanup", ...both]);
    if (stop !== undefined) expect(await outcomeOf(block(EXITS.stop))).toEqual([STOPPED, ...both]);
  });

  test.runIf(stop !== undefined)("a short circuit skips catch and closes a loop", async () => {
    function* items() {
      try {
        yield 1;
      } finally {
        log.push("closed");
      }
    }
    const block = () =>
      mdo(M, function* ($) {
        try {
          for (const item of items()) log.push(item, yield* $(stop));
        } catch {
          log.push("caught");
        }
      });
    expect(await outcomeOf(block)).toEqual([STOPPED, "closed"]);
  });

  test("50,000 rounds take constant stack", async () => {
    const block = () =>
      mdo(M, function* ($) {
        let rounds = 0;
        while (rounds < 50_000) {
          try {
            yield* $(rounds % 2 ? M.pure(1) : fail(0));
          } catch {
            continue;
          } finally {
            rounds += yield* $(M.pure(1));
          }
        }
        return rounds;
      });
    expect(await outcomeOf(block)).toEqual([50_000]);
  });
});

test("after a catch the state and the log keep what was done, and local is undone", async () => {
  const Log = WriterT(Monoid.string, Task);
  const Env = ReaderT(Log);
  const M = StateT(Env);
  const failing = mdo(M, function* ($) {
    yield* $(M.put(1));
    yield* $(M.tell(yield* $(M.ask())));
    const rejects = Log.flatMap(Log.tell("!"), () => Task.from(() => Promise.reject("down")));
    yield* $(Log.censor((text) => `(${text})`, rejects));
  });
  const m = mdo(M, function* ($) {
    try {
      yield* $(M.local(() => "inner", failing));
    } catch (error) {
      return [error, yield* $(M.ask())];
    }
  });
  expect(await Task.run(Log.run(Env.run(M.run(m, 0), "outer")))).toEqual([
    [["down", "outer"], 1],
    "inner(!)",
  ]);
});

test("an immediate dictionary keeps what its values carry, through catch and await", async () => {
  const Logged = {
    immediate: true,
    pure: (value) => [value, ""],
    flatMap: ([value, text], f) => ((next) => [next[0], text + next[1]])(f(value)),
  };
  const caught = mdo(Logged, function* ($) {
    try {
      throw yield* $([1, "a"]);
    } catch (n) {
      return n + (yield* $([2, "b"]));
    }
  });
  const awaited = await mdo(Logged, async function* ($) {
    return (yield* $(Promise.resolve([1, "a"]))) + (yield* $([2, "b"]));
  });
  expect([caught, awaited]).toEqual([
    [3, "ab"],
    [3, "ab"],
  ]);
});

test("a block can be given a this", () => {
  const till = {
    rate: 2,
    total(n) {
      return mdo(State, this, function* ($) {
        return (yield* $(State.get())) * this.rate * n;
      });
    },
  };
  expect(State.run(till.total(3), 5)).toEqual([30, 5]);
});
