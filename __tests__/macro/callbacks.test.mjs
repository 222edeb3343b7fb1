// A callback that reads a changing `let` gives the right value or an error, whoever takes it.
import { beforeEach, describe, expect, test, vi } from "vitest";
import { evaluate } from "../support/compile.mjs";

const PRELUDE = `const xs = [1, 2];
  const List = { pure: (v) => [v], flatMap: (m, f) => m.flatMap((v) => f(v)), empty: () => [] };
  const Box = { pure: (v) => ({ v }), flatMap: (m, f) => f(m.v) };
  const own = {
    some: (f) => xs.some(f),
    reduce: (f) => f.length,
    *filter(f) { for (const x of xs) if (f(x)) yield x; },
  };
  let kept;
  const keeper = (give) => new Proxy({}, { get: () => (f) => ((kept = f), give(f)) });
  const hooks = keeper(() => {});`;

const run = (expression) => evaluate(`${PRELUDE} export default ${expression};`);

describe.each(["Seq", "List", "[Seq][0]"])("in %s", (M) => {
  const items = (body) => [...run(`mdo(${M}, () => { let n = 1; ${body} })`)];

  test.each([
    [
      "const has = xs.some((k) => k > n); x: xs; n += x; pure: [has, n].join();",
      ["true,2", "true,3"],
    ],
    ["x: xs; n += x; guard: own.some((k) => k >= n); y: xs; n += y; pure: n;", [3, 4]],
    ["const arity = own.reduce((a, b) => n); x: xs; n = x; pure: arity;", [2, 2]],
    ["new Set(xs).forEach((k) => { n += k; }); x: xs; n += x; pure: n;", [5, 6]],
    ["x: xs.map((k) => k + n); n = x * 10; y: [0]; pure: n;", [20, 30]],
    ["for (const k of xs.map((k) => k + n)) { _: [0]; n += k; } pure: n;", [6]],
    ["all: while (xs.some((k) => k >= n)) { x: [1]; n += x; continue all; } pure: n;", [3]],
    [
      "const sum = (function down(k) { return k && n + down(k - 1); })(3); x: xs; n = x; pure: sum;",
      [3, 3],
    ],
    ["hooks.find(() => n); const early = kept(); x: xs; n = x; pure: early;", [1, 1]],
  ])("%s", (body, expected) => expect(items(body)).toEqual(expected));

  test.each([
    "hooks.find(() => n); x: xs; n = x; pure: kept();",
    "(function again() { kept = again; return n; })(); x: xs; n = x; pure: kept();",
    "[0].forEach(function () { kept = this; }, () => n); x: xs; n = x; pure: kept();",
    "hooks.forEach(() => n++); x: xs; kept(); pure: n;",
    "hooks.run(() => n); if (!n) _: xs; n = 5; pure: kept();",
    "for (const k of xs) { if (k === 1) hooks.some(() => n); n += k; if (k === 2) return kept(); _: [0]; }",
    "get: keeper((f) => [f]).map(() => n); n = 5; pure: get();",
    "x: keeper((f) => [f()]).map(() => n); n = 5; pure: kept();",
  ])("throws: %s", (body) => expect(() => items(body)).toThrow(/closure that holds `n`/));
});

describe("a callback that is passed straight to any function", () => {
  const USERS = `const visit = (f) => xs.forEach((x) => f(x));
    const store = (f) => void (kept = f);
    const fire = () => [kept()];
    const quietly = () => { try { kept(); } catch {} };
    function* lazily(f) { for (const x of xs) yield f(x); }`;
  const block = (body, kind = "") => `${kind} () => { let n = 1; ${body} }`;
  const evaluated = (expression) => run(`(() => { ${USERS} return ${expression}; })()`);

  describe.each([
    ["fused loops", (body) => `monadic(${block(body)}).toArray()`],
    ["a lazy sequence", (body) => `[...[monadic(${block(body)})][0]]`],
    [
      "a stack",
      (body) => `[...StateT(Seq).run(mdo(StateT(Seq), ${block(body)}), 0)].map(([v]) => v)`,
    ],
  ])("in %s", (_, program) => {
    const items = (body) => evaluated(program(body));

    test.each([
      ["visit((k) => { n = k; }); x: [10, 20]; n += x; pure: n;", [12, 22]],
      ["x: [10, 20]; visit((k) => (n += k + x)); y: [0]; pure: n;", [24, 44]],
      ["new Promise(() => n++); x: xs; n += x; pure: n;", [3, 4]],
      ["visit(n ? () => visit(() => n++) : null); x: xs; n += x; pure: n;", [6, 7]],
      ["const runAll = (_, f) => f(); runAll(0, () => n++); x: xs; n += x; pure: n;", [3, 4]],
      ["for (const k of xs) { visit(() => n++); _: [0]; } pure: n;", [5]],
      ["store(() => n++); fire(); x: xs; n += x; pure: n;", [3, 4]],
      ["store(() => n++); x: fire(); y: xs; n += y; pure: n;", [3, 4]],
      ["store(() => n++); x: fire(); n += 10; pure: n;", [12]],
      ["x: lazily(() => n++).next().value ? xs : []; n += x; pure: n;", [3, 4]],
      ["x: Seq.from(lazily(() => ++n)).take(1); n += x; pure: n;", [4]],
      ["for (const k of [...lazily(() => n++)]) { _: [0]; n += k; } pure: n;", [6]],
      [
        "y: monadic(() => { let m = 0; visit(() => (m += n)); z: [0]; m++; pure: m; }); n += y; pure: n;",
        [4],
      ],
    ])("%s", (body, expected) => expect(items(body)).toEqual(expected));

    test.each([
      "store(() => n); x: xs; n = x; pure: kept();",
      "store(() => n++); x: xs; quietly(); pure: n;",
      "store(() => n); if (!n) _: xs; n = 5; pure: kept();",
      "const ys = Seq.from([1]).map((y) => y + n); x: xs; n = x; _: ys;",
      "x: lazily((k) => k + n); n = x; pure: n;",
      "x: Seq.from(xs).map(() => n++); pure: n;",
      "for (const k of lazily(() => n++)) { _: [0]; n += k; break; } pure: n;",
      "store(() => n++); while (kept() < 1) { _: [0]; n++; } pure: n;",
      "for (; !kept || kept() < 2; n++) { _: [0]; store(() => n); } pure: n;",
      "store(() => n++); switch (n) { case 0: _: xs; case 1: kept(); n++; } pure: n;",
      "for (const k of keeper(() => []).map(() => n)) { _: [0]; n++; } n = 5; pure: kept();",
    ])("throws: %s", (body) => expect(() => items(body)).toThrow(/closure that holds `n`/));
  });

  test.each([
    "visit(() => { kept = () => n; }); x: xs; n = x;",
    "visit({ enter: () => n++ }); x: xs;",
    "const f = () => n++; visit(f); x: xs;",
    "visit(async () => { for (n of await xs); }); x: xs;",
  ])("any other closure is refused: %s", (body) => {
    expect(() => evaluated(`monadic(${block(`${body} pure: n;`)})`)).toThrow(
      "closure-shares-variable",
    );
  });

  test("may be async, if it has finished with the variable before the bind", async () => {
    const items = (body) => evaluated(`monadic(${block(body, "async")}).toArray()`);
    const start =
      "const all = Promise.all(xs.map(async (k) => { await new Promise((go) => setTimeout(go)); n = { n }.n + k; }));";
    expect(await items(`${start} await all; x: xs; n += x; pure: n;`)).toEqual([5, 6]);
    await expect(items(`${start} x: xs; await all.catch(() => {}); pure: n;`)).rejects.toThrow(
      /closure that holds `n`/,
    );
  });

  test("may be a generator, which is checked each time that it goes on", () => {
    const body = "const it = (function* () { for (;;) yield n; })(); it.next(); x: xs; n = x;";
    expect(evaluated(`monadic(${block(`${body} pure: n;`)}).toArray()`)).toEqual([1, 2]);
    expect(() => evaluated(`monadic(${block(`${body} pure: it.next();`)}).toArray()`)).toThrow(
      "`n`",
    );
  });

  test("shares its variable over a dictionary that is not identified", () => {
    const body = (m) => `store(() => n++); _: ${m}; kept(); pure: n;`;
    expect(evaluated(`mdo(Box, ${block(body("Box.pure(0)"))})`)).toEqual({ v: 2 });
    expect(() => evaluated(`mdo(List, ${block(body("xs"))})`)).toThrow("a closure shares `n`");
  });
});

describe("a lazy source", () => {
  let warn;
  beforeEach(() => {
    warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    return () => warn.mockRestore();
  });
  const items = (body) => [...run(`monadic(() => { let n = 1; ${body} })`)];

  test.each([
    ["x: Seq.from(xs).map((k) => k + n); n = x * 10; y: range(2); pure: n + y;", [20, 21, 30, 31]],
    ["x: own.filter((k) => k <= n + 1); n = -x; y: xs; guard: y > 1; pure: n;", [-1, -2]],
    ["x: Seq.plus([0], Seq.from(xs).map((k) => k + n)); n = x; pure: n;", [0, 2, 3]],
    [
      "let sum = 0; for (const k of own.filter((k) => k <= n)) { _: [0]; sum += k; } n = sum; pure: n;",
      [1],
    ],
  ])("runs its callback between branches: %s", (body, expected) => {
    expect(items(body)).toEqual(expected);
  });

  test.each([
    ["map(Number)", [2, 3, 4]],
    ["filter(Boolean)", [2, 3, 4]],
    ["flatMap((k) => [k])", [2, 3, 4]],
    ["takeWhile(Boolean)", [2, 3, 4]],
    ["take(2)", [2, 3]],
    ["drop(1)", [3, 4]],
  ])("does so through .%s", (method, expected) => {
    const source = `range(1, 4).map((k) => k + n).${method}`;
    expect(items(`x: ${source}; n = x; pure: n;`)).toEqual(expected);
  });

  test("warns of a dictionary's callback that runs after a branch has assigned", () => {
    const block = "() => { let k = 0; x: Seq.flatMap(xs, (v) => [v + k]); k = 10; pure: x; }";
    expect([...run(`monadic(${block})`)]).toEqual([1, 2]);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("sees `k` as"));
  });

  test.each([
    ["bind", "x: source(() => bind);"],
    ["loop", "for (const k of source(() => loop)) _: [0];"],
  ])("warns that a callback kept from a %s sees the earlier value", (name, step) => {
    const source = step.replace("source", "keeper((f) => new Set([f()])).map");
    const [ended, read] = run(
      `[[...monadic(() => { let ${name} = 1; ${source} ${name} = 5; pure: ${name}; })], kept]`,
    );
    expect([ended, warn.mock.calls]).toEqual([[5], []]);
    expect(read()).toBe(1);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(`sees \`${name}\` as`));
  });

  test.each([
    "get: keeper((f) => new Set([f])).map(() => n); n = 5; pure: get();",
    "x: keeper((f) => new Set([f()])).map(() => n); n = 5; pure: kept();",
    "x: keeper((f) => new Set([f()])).map(() => n); n = 5; const got = kept(); y: [0]; pure: got;",
    "for (const k of Seq.from(xs).map((k) => k + n)) { _: [0]; n += k; } pure: n;",
  ])("but not for the block's own code: %s", (body) => {
    expect(() => items(body)).toThrow(/closure that holds `n`/);
  });
});

test.each(["StateT(Seq)", "[StateT(Seq)][0]"])("the actions of %s take callbacks", (M) => {
  const block = `() => { let n = 1; _: App.modify((s) => s + n); x: App.lift(xs); n += x; _: App.modify((s) => s * n); n = 0; pure: n; }`;
  const source = `${PRELUDE} const App = ${M}; export default [...App.run(mdo(App, ${block}), 1)];`;
  expect(evaluate(source).map(([, state]) => state)).toEqual([4, 6]);
});

test("`Option.some` is known to keep its callback", () => {
  const body = (one) =>
    `let n = 0; const read = Option.some(() => n); x: ${one}; n = x; pure: read.value();`;
  expect(run(`mdo(Box, () => { ${body("Box.pure(5)")} })`)).toEqual({ v: 5 });
  expect(() => run(`monadic(() => { ${body("[5]")} })`)).toThrow("closure-shares-variable");
});

test.each(["Seq", "AsyncSeq", "StateT(Seq)"])("a release in %s outlives the bind", (M) => {
  const block = (parts) =>
    `mdo(${M}, () => { let done = false; tx: ${M}.bracket(${parts}); done = true; pure: tx; })`;
  expect(() => run(block("() => 1, () => done"))).toThrow("closure-shares-variable");
  expect(() => run(block("() => done, () => {}"))).not.toThrow();
});

test("a task that is started and not awaited outlives the bind", async () => {
  const block = `() => { let n = 0; const late = Task.run(Task.flatMap(Task.from(async () => {}), () => Task.pure(n))); x: [5]; n = x; pure: late; }`;
  await expect(run(`monadic(${block}).first()`)).rejects.toThrow(/closure that holds `n`/);
});

describe("a nested block that is used up where it stands", () => {
  const inner = (kind = "") => `monadic(${kind} () => { k: xs; pure: k + n; })`;

  test.each([
    [`${inner()}.takeWhile((k) => k < n + 2).toArray()`, [2]],
    [`${inner()}.map((k) => k * n).toArray()`, [2, 3]],
    [`${inner()}.reduce((a, k) => a + k + n, 0)`, 7],
    [`[...${inner()}.filter((k) => k > n + 1)]`, [3]],
    [`Array.from(${inner()}, (k) => k + n)`, [3, 4]],
    [`${inner()}.some((k) => k > n + 1)`, true],
    [`${inner()}.first()`, 2],
    [`await ${inner("async")}.map((k) => k * n).toArray()`, [2, 3]],
    [`await ${inner("async")}.first()`, 2],
  ])("%s", async (value, expected) => {
    const block = `async () => { let n = 1; const got = ${value}; x: xs; n += x; pure: [got, n]; }`;
    expect(await run(`monadic(${block}).first()`)).toEqual([expected, 2]);
  });

  test("but not by a loop that assigns what it reads", () => {
    const block = `() => { let n = 1; for (const k of ${inner()}) { _: [0]; n += k; } }`;
    expect(() => run(`monadic(${block})`)).toThrow("closure-shares-variable");
  });
});
