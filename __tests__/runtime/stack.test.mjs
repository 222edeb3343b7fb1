// Each runs in a process with a small heap, so that holding on to the past is a failure.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";
import { expand, IMPORTS, root } from "../support/compile.mjs";

async function run(expression, { heap, compiled = true }) {
  const source = `${IMPORTS}
    const W = Writer(Monoid.sum), S = StateT(Seq), App = ResultT(ReaderT(Task));
    const Box = { pure: (value) => ({ value }), flatMap: (m, f) => f(m.value) };
    const Fn = { pure: (value) => () => value, flatMap: (m, f) => () => f(m())() };
    const B = StateT(Box);
    console.log(JSON.stringify(await (${expression})));`;
  const args = [
    `--max-old-space-size=${heap}`,
    `--initial-old-space-size=${heap}`,
    "--input-type=module",
    "-e",
    compiled ? expand(source) : source,
  ];
  // These loops run for long, and do best with the engine's own settings.
  const env = { ...process.env, NODE_OPTIONS: "" };
  return JSON.parse((await promisify(execFile)(process.execPath, args, { cwd: root, env })).stdout);
}

const LAZY = {
  State: (m) => `State.run(${m}, 0)[0]`,
  Reader: (m) => `Reader.run(${m}, 0)`,
  W: (m) => `W.run(${m})[0]`,
  IO: (m) => `IO.run(${m})`,
  Task: (m) => `Task.run(${m})`,
};
const RECURSIVE = { ...LAZY, Seq: (m) => `${m}.first()` };
const ALL = {
  ...RECURSIVE,
  AsyncSeq: (m) => `${m}.first()`,
  Identity: (m) => m,
  "[Result][0]": (m) => `${m}.value`,
  S: (m) => `S.run(${m}, 0).first()[0]`,
  App: (m) => `Task.run(ReaderT(Task).run(App.run(${m}), 0)).then(({ value }) => value)`,
  Box: (m) => `${m}.value`,
  Fn: (m) => `${m}()`,
  B: (m) => `B.run(${m}, 0).value[0]`,
};

const loop = (M) =>
  `mdo(${M}, function* ($) { let n = 0; while (n < 1e6) n += yield* $(${M}.pure(1)); return n; })`;
const recursion = (M, depth, end) =>
  `(function from(n) { return mdo(${M}, function* ($) { if (n === ${depth}) return 0; const m = from(n + (yield* $(${M}.pure(1)))); ${end} }); })(0)`;

describe.concurrent("compiled", () => {
  test.each(Object.keys(ALL))("a million-step loop in %s takes constant memory", async (M) => {
    expect(await run(ALL[M](loop(M)), { heap: 32 })).toBe(1e6);
  });

  test.each(Object.keys(RECURSIVE))("so do a million tail calls in %s", async (M) => {
    expect(await run(RECURSIVE[M](recursion(M, 1e6, "return yield* $(m);")), { heap: 32 })).toBe(0);
  });

  test.each(Object.keys(LAZY))("plain recursion goes 100,000 deep in %s", async (M) => {
    expect(await run(LAZY[M](recursion(M, 1e5, "return 1 + (yield* $(m));")), { heap: 128 })).toBe(
      1e5,
    );
  });

  test.each([
    [
      "a stream",
      "monadic(() => { n: range(Infinity); x: new Set([n]); pure: x; }).take(2e6).reduce((count) => count + 1, 0)",
    ],
    [
      "a fold over a generator",
      "foldM(Result, range(2e6).map(() => [1]), 0, (sum, [n]) => Result.ok(sum + n)).value",
    ],
    [
      "a loop over one array",
      "(() => { const one = [1]; return monadic(() => { let n = 0; while (n < 2e6) { x: one; n += x; } pure: n; }).first(); })()",
    ],
  ])("%s takes constant memory", async (_, expression) =>
    expect(await run(expression, { heap: 32 })).toBe(2e6),
  );
});

describe.concurrent("with no Babel", () => {
  test.each(["State", "Seq", "Fn"])("a million-step loop in %s", async (M) => {
    expect(await run(ALL[M](loop(M)), { heap: 128, compiled: false })).toBe(1e6);
  });

  test.each(Object.keys(RECURSIVE))("recursion goes 100,000 deep in %s", async (M) => {
    expect(
      await run(RECURSIVE[M](recursion(M, 1e5, "return 1 + (yield* $(m));")), {
        heap: 256,
        compiled: false,
      }),
    ).toBe(1e5);
  });
});
