import { mdo, monadic } from "monadic.macro";
import { IO, Option, range, Result, Seq, State, StateT, Task } from "monadic.macro/runtime";
import { describe, expect, test } from "vitest";
import { evaluate } from "../support/compile.mjs";

const List = {
  pure: (value) => [value],
  flatMap: (m, f) => m.flatMap((value) => f(value)),
  empty: () => [],
};
const Box = { pure: (value) => ({ value }), flatMap: (m, f) => f(m.value) };
const unidentified = (M) => M;

function* logged(log, ...items) {
  try {
    yield* items;
  } finally {
    log.push("closed");
  }
}

describe("each branch has its own locals", () => {
  test("also when branches interleave in time", async () => {
    // Every value of a bind continues after its own delay.
    const Race = {
      pure: (value) => async (emit) => emit(value),
      flatMap: (m, f) => (emit) => m((value) => f(value)(emit)),
    };
    const after =
      (...delays) =>
      (emit) =>
        Promise.all(
          delays.map((delay) =>
            new Promise((resolve) => setTimeout(resolve, delay)).then(() => emit(delay)),
          ),
        );
    const m = mdo(Race, () => {
      let path = "";
      for (const step of new Set("ab")) {
        delay: after(3, 0);
        path += step + delay;
      }
      pure: path;
    });
    const paths = [];
    await m((path) => paths.push(path));
    expect(paths.sort()).toEqual(["a0b0", "a0b3", "a3b0", "a3b3"]);
  });

  const items = (body) => [...evaluate(`export default monadic(() => { ${body} });`)];

  test.each([
    ["let n = 0; x: [1, 2]; n += x; pure: () => n;", [1, 2]],
    ["let n = 0; for (;;) { x: [1, 2]; n += x; if (n > 1) return () => n++; }", [2, 3, 2]],
    ["const fs = []; for (let i = 0; i < 2; i++) { _: [0]; fs.push(() => i); } _: fs;", [0, 1]],
    [
      "let seen = []; for (const _i of [0, 1]) { x: [1, 2]; guard: seen.every((y) => !seen.includes(x + y - y)); seen = [...seen, x]; } pure: () => seen.join('');",
      ["12", "21"],
    ],
    ["let n = 0; [1, 2].forEach((k) => { n += k; }); x: [1, 2]; n += x; pure: () => n;", [4, 5]],
    ["let n = 1; x: Seq.from([1, 2]).map((k) => k + n); n = x * 10; pure: () => n;", [20, 30]],
    [
      "let n = 1; x: monadic(() => { k: [1, 2]; pure: k + n; }); n = x * 10; pure: () => n;",
      [20, 30],
    ],
    ["let n = 0; function add(k) { n += k; } x: [1, 2]; add(x); pure: () => n;", [1, 2]],
  ])("closures: %s", (body, expected) => expect(items(body).map((f) => f())).toEqual(expected));

  test.each([
    "let n = 0; const get = () => n; x: [1, 2]; n = x; pure: get();",
    "let n = 0; const box = { get n() { return n; } }; x: [1, 2]; n = x; pure: box.n;",
    "let n = 0; class C { field = n; } x: [1, 2]; n = x; pure: new C().field;",
    "let n = 0; get: [() => n]; n = 1; pure: get();",
    "let n = 0; const ys = monadic(() => { pure: n; }); x: [1, 2]; n = x; _: ys;",
    "let n = 0; get: monadic(() => { pure: () => n; }); n = 1; pure: get();",
    "let n = 0, get; for (const k of [1, 2]) { n += k; get ??= () => n; _: [0]; } pure: get();",
    "let n = 0; const get = () => n; if (get()) { _: [0]; } n++; pure: get();",
    "let n = 0; const get = () => n; while (n < 1) { n++; _: [0]; } pure: get();",
    "const get = () => later; x: [1, 2]; const later = x; pure: get();",
  ])("refused: %s", (body) => expect(() => items(body)).toThrow("closure-shares-variable"));

  test("a monad that never branches shares them with closures", () => {
    const m = mdo(IO, () => {
      let count = 0;
      for (const n of [1, 2]) {
        _: IO.from(() => (count += n));
      }
      pure: count;
    });
    expect([IO.run(m), IO.run(m)]).toEqual([3, 3]);
  });

  test("an unidentified monad may share them until it branches", () => {
    const run = (M, m) =>
      mdo(M, () => {
        let count = 0;
        const next = () => ++count;
        _: m;
        pure: next();
      });
    expect(run(Box, Box.pure(0))).toEqual({ value: 1 });
    expect(() => run(List, [1, 2])).toThrow(/second value.*`count`/);
  });
});

describe("a loop that is left early closes its iterator", () => {
  test.each([
    ["Seq", Seq, (m) => [...m]],
    ["State", State, (m) => State.run(m, 0)],
    ["Task", Task, Task.run],
    ["StateT(Seq)", StateT(Seq), (m) => [...StateT(Seq).run(m, 0)]],
    ["Option", Option, (m) => m],
    ["a user's monad", Box, (m) => m],
  ])("before the code after it, in %s", async (_, M, run) => {
    const log = [];
    const m = mdo(M, () => {
      for (const n of logged(log, 1, 2, 3)) {
        x: M.pure(n);
        if (x === 2) break;
        log.push(x);
      }
      pure: log.push("after");
    });
    await run(m);
    expect(log).toEqual([1, "closed", "after"]);
  });

  test.each([
    ["Seq", Seq],
    ["a user's list monad", List],
  ])("but not while another branch of %s needs it", (_, M) => {
    const log = [];
    const m = mdo(M, () => {
      let sum = 0;
      for (const n of logged(log, 1, 2, 3, 4)) {
        sum += n;
        stop: n < 3 ? [true, false] : [true];
        if (stop) break;
      }
      pure: sum;
    });
    expect([[...m], log]).toEqual([[1, 3, 6], ["closed"]]);
  });

  test("on a short circuit, whichever emitter took the block", () => {
    const log = [];
    const m = mdo(unidentified(Result), () => {
      for (const n of logged(log, 1, 2)) {
        _: Result.err(n);
      }
    });
    expect([m, log]).toEqual([Result.err(1), ["closed"]]);
  });

  test("when the reader of a sequence stops", () => {
    const log = [];
    const xs = monadic(() => {
      for (const n of logged(log, 1, 2)) {
        x: [n, 0];
        // eslint-disable-next-line monadic/blocks -- It is the case under test.
        if (x) return x;
      }
    });
    expect([xs.first(), log]).toEqual([1, ["closed"]]);
  });
});

test("declarations are shared between the cases of a switch", () => {
  const source = `export default monadic(() => {
    k: [0];
    switch (k) {
      case 0: let n; n = 5; x: [1, 2]; n += x;
      default: n = twice(n ?? 0); return n;
      function twice(m) { return m * 2; }
    }
  });`;
  expect([...evaluate(source)]).toEqual([12, 14]);
});

test("eight queens", () => {
  const queens = monadic(() => {
    let columns = [];
    for (let row = 0; row < 8; row++) {
      column: range(8);
      guard: columns.every((c, r) => c !== column && Math.abs(c - column) !== row - r);
      columns = [...columns, column];
    }
    pure: columns;
  }).toArray();
  expect([queens.length, queens[0]]).toEqual([92, [0, 4, 7, 5, 2, 6, 1, 3]]);
});

test("a dictionary is used through its own methods only", () => {
  class Counted {
    binds = 0;
    pure = (value) => ({ value });
    flatMap(m, f, ...extra) {
      this.binds += 1 + extra.length * 100;
      return f(m.value);
    }
  }
  const M = new Counted();
  const last = { value: 2 };
  const m = mdo(M, () => {
    _: M.pure(1);
    _: last;
  });
  // One to start the block, one for the first bind, and none for the tail call.
  expect([m === last, M.binds]).toEqual([true, 2]);
});

describe("an array that grows after its last item was bound", () => {
  const queueAt = (depth) =>
    monadic(() => {
      const [one, queue] = [[1], [1]];
      for (let i = 0; i < depth; i++) {
        _: one;
      }
      n: queue;
      if (n < 3) queue.push(n + 1);
      pure: n;
    });

  test("is read on", () => expect([...queueAt(9_000)]).toEqual([1, 2, 3]));

  test("is an error where the search has let go of it", () => {
    expect(() => [...queueAt(11_000)]).toThrow(/array grew/);
  });
});

test.each(["Seq", "[Seq][0]"])(
  "over %s, leaving past a literal's last item closes at once",
  (M) => {
    const source = `const log = [];
    function* items() { try { yield 1; } finally { log.push("closed"); } }
    mdo(${M}, () => {
      for (const item of items()) { x: ["a", "b"]; log.push(x); break; }
      pure: log.push("after");
    }).toArray();
    export default log;`;
    expect(evaluate(source)).toEqual(["a", "after", "b", "closed", "after"]);
  },
);
