import { mdo } from "monadic.macro";
import * as R from "monadic.macro/runtime";
import { describe, expect, test, vi } from "vitest";
import { require } from "../support/compile.mjs";

const { Identity, IO, Monoid, Nullable, Option, Result, Seq, State, Task } = R;
const { OptionT, ReaderT, ResultT, StateT, WriterT } = R;
const { ok, err } = Result;

vi.spyOn(console, "warn").mockImplementation(() => {});

const bind = (M, m) =>
  mdo(M, function* ($) {
    return yield* $(m);
  });

describe("a bind lifts", () => {
  test("a value of each layer underneath, from either copy of the runtime", async () => {
    const cjs = require("monadic.macro/runtime");
    const Base = ResultT(Task);
    const App = cjs.ReaderT(Base);
    const m = mdo(App, function* ($) {
      return [
        yield* $(App.ask()),
        yield* $(Base.pure(2)),
        yield* $(cjs.Task.from(async () => 3)),
        yield* $(ok(4)),
      ];
    });
    expect(await cjs.Task.run(Base.run(App.run(m, 1)))).toEqual(ok([1, 2, 3, 4]));
  });

  test("to the outermost layer that fits, and lift goes past that", () => {
    const M = ResultT(Result);
    expect([M.run(bind(M, err(1))), M.run(M.lift(err(1)))]).toEqual([ok(err(1)), err(1)]);
    const O = OptionT(Seq);
    expect([...O.run(bind(O, Option.none)), ...O.run(bind(O, [1]))]).toEqual([
      Option.none,
      Option.some(1),
    ]);
  });

  test.each([
    [Identity, 1],
    [Nullable, 1],
    [{ pure: (v) => [v], flatMap: (m, f) => m.flatMap((v) => f(v)) }, [1]],
    [IO, State.get()],
  ])("but not one that it cannot recognise: %#", (base, m) => {
    const M = StateT(base);
    expect(() => IO.run(M.run(bind(M, m), 0))).toThrow(/expected StateT.*lift missing/);
  });
});

describe("a transformer has the operations under it", () => {
  const names = (M) => Object.keys(M).sort().join(" ");

  test("and no others", () => {
    expect(names(OptionT(ReaderT(ResultT(Task))))).toBe(
      "abortable all ask asks bracket catchError defer empty err flatMap from fromResult lift local map mapError plus pure race retry run signal sleep timeout within",
    );
    expect(names(StateT(WriterT(Monoid.sum, Task)))).toBe(
      "abortable bracket defer flatMap from get gets lift map modify pure put retry run signal sleep tell timeout",
    );
  });

  test("and the outer name wins", () => {
    const M = StateT(State);
    const m = M.flatMap(M.put("outer"), () => State.put("inner"));
    expect(State.run(M.run(m, 0), 0)).toEqual([[undefined, "outer"], "inner"]);
  });

  test("catchError goes back to the state above it, and keeps the state below", () => {
    const Base = ResultT(State);
    const M = WriterT(Monoid.string, Base);
    const failing = mdo(M, function* ($) {
      yield* $(M.tell("lost"));
      yield* $(M.put("kept"));
      yield* $(M.err("no"));
    });
    const m = M.flatMap(M.tell("before "), () => M.catchError(failing, M.tell));
    expect(State.run(Base.run(M.run(m)), 0)).toEqual([ok([undefined, "before no"]), "kept"]);
  });

  test("over a sequence, bracket is the sequence's", () => {
    const [S, log] = [StateT(Seq), []];
    const open = S.bracket(
      () => "ab",
      () => log.push("closed"),
    );
    expect([[...S.run(S.flatMap(open, S.from), 0)].join(), log]).toEqual(["a,0,b,0", ["closed"]]);
  });

  test("a plus of the user's own is still used", () => {
    const M = StateT({ ...ResultT(IO), plus: (_, second) => second });
    expect(IO.run(ResultT(IO).run(M.run(M.plus(M.put(1), M.put(2)), 0)))).toEqual(
      ok([undefined, 2]),
    );
  });
});

test("fromResult takes a Result, and over Task a promise of one", async () => {
  const [Sync, Async] = [ResultT(IO), ResultT(Task)];
  expect(IO.run(Sync.run(Sync.fromResult(() => err(1))))).toEqual(err(1));
  expect(await Task.run(Async.run(Async.fromResult(async () => ok(1))))).toEqual(ok(1));
  expect(() => IO.run(Sync.run(Sync.fromResult(async () => ok(1))))).toThrow(/got a promise/);
  expect(() => Sync.fromResult(ok(1))).toThrow(/fromResult expected a function/);
});

test("a failure under censor wins over what its function throws", () => {
  const M = WriterT(Monoid.array, Option);
  const shout = ([word]) => [word.toUpperCase()];
  const m = M.plus(M.censor(shout, M.empty()), M.censor(shout, M.tell(["b"])));
  expect(M.run(m)).toEqual(Option.some([undefined, ["B"]]));
});

test("a plain monad's operation in a stack names the fix", () => {
  const S = StateT(Identity);
  expect(() => S.run(bind(S, State.get()), 0)).toThrow("the stack's own operation");
});

describe("bracket", () => {
  const App = StateT(ResultT(Task));
  const run = (m) => Task.run(ResultT(Task).run(App.run(m, 0)));

  test("releases on a short circuit, with an action of any layer", async () => {
    const log = [];
    const release = (name) => Task.from(() => log.push(name));
    const m = App.bracket(async () => ok("lock"), release, App.err);
    expect([await run(m), log]).toEqual([err("lock"), ["lock"]]);
  });

  test.each([
    ["acquire", [() => IO.pure(1), () => {}, Task.pure]],
    ["release", [() => 1, App.pure, Task.pure]],
    ["release", [() => 1, Seq.pure, Task.pure]],
    ["use", [() => 1, () => {}, State.put]],
  ])("refuses a %s that would never run", (part, parts) =>
    expect(Task.run(Task.bracket(...parts))).rejects.toThrow(`bracket's ${part} expected Task`),
  );

  const client = new Proxy(() => {}, { get: (_, key) => (key === "then" ? undefined : client) });

  test.each([[[client]], [[{ op: "edit", layer: { name: "background" } }]]])(
    "takes a resource that only looks like an action: %#",
    async ([resource]) => {
      const give = () => resource;
      const m = Task.bracket(give, give, (held) => Task.pure(held === resource));
      expect(await Task.run(m)).toBe(true);
    },
  );

  test("in a sequence, refuses a release that is an action", async () => {
    const S = StateT(Seq);
    const refusal = "bracket's release expected no action";
    expect(() => Seq.bracket(Date, IO.pure).toArray()).toThrow(refusal);
    expect(() => S.run(S.bracket(Date, S.put), 0).toArray()).toThrow(refusal);
    await expect(R.AsyncSeq.bracket(Date, Task.pure).toArray()).rejects.toThrow(refusal);
  });
});

// With work that grew quadratically, each of these would run for minutes.
describe.each([
  ["to the right", (M, m, k) => M.plus(k, m)],
  ["to the left", (M, m, k) => M.plus(m, k)],
])("50,000 choices nested %s", (_, add) => {
  function choices(M, make) {
    let m = M.empty();
    for (let k = 0; k < 50_000; k++) m = add(M, m, make(k));
    return M.map(m, (k) => k);
  }

  test("over Seq", () => {
    const [Inner, M] = [StateT(Seq), ReaderT(StateT(Seq))];
    expect(Inner.run(M.run(choices(M, M.pure)), 0).toArray()).toHaveLength(50_000);
  });

  test("over Option", () => {
    const M = StateT(Option);
    const only = (k) => (k === 25_000 ? M.put(k) : M.flatMap(M.put(-1), M.empty));
    expect(M.run(choices(M, only), 0)).toEqual(Option.some([undefined, 25_000]));
  });
});
