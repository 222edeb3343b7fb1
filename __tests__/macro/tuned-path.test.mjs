// Each shortcut must give just what the plain protocol gives.
import { monadic } from "monadic.macro";
import { range } from "monadic.macro/runtime";
import { describe, expect, test } from "vitest";
import { evaluate, expand, IMPORTS } from "../support/compile.mjs";

function outcome(run) {
  try {
    return { value: run() };
  } catch (error) {
    return { error: `${error}` };
  }
}

const each = (source) =>
  monadic(() => {
    x: source;
    pure: x;
  });

describe("range", () => {
  test.each([
    "3",
    "0",
    "-2",
    "2.5",
    "1, 4",
    "4, 1",
    "0.1, 3",
    "0, 1, 0.1",
    "0, 0.3, 0.1",
    "5, 0, -2",
    "0, 5, -1",
    "-0, 2",
    "0, Infinity",
    "0, -Infinity, -1",
    "0, -Infinity",
    "2 ** 53 - 2, 2 ** 53",
    "0, 3, undefined",
    "...[1, 3]",
    "0, 3, 0",
    "0, 3, NaN",
    "0, 3, null",
    "NaN",
    "'3'",
    "1n, 3n",
    "1, undefined",
    "undefined",
    "Infinity, 3",
    "",
    "'a', 'b', 0",
  ])("range(%s)", (args) => {
    const first = (expression) =>
      outcome(() => evaluate(`export default ${expression}.take(12).toArray();`));
    expect(first(`monadic(() => { x: range(${args}); pure: x; })`)).toEqual(
      first(`range(${args})`),
    );
  });

  test("its arguments are evaluated once, in order", () => {
    const log = [];
    const note = (n) => (log.push(n), n);
    const xs = monadic(() => {
      x: range(note(1), note(6), note(2));
      pure: x;
    });
    expect([[...xs], log]).toEqual([
      [1, 3, 5],
      [1, 6, 2],
    ]);
  });

  test("a user's function of that name is called", () => {
    const range = (n) => [n, n];
    const xs = monadic(() => {
      x: range(3);
      pure: x;
    });
    expect([...xs]).toEqual([3, 3]);
    expect([
      ...evaluate(
        "export default monadic(() => { const range = (n) => [-n]; x: range(3); pure: x; });",
      ),
    ]).toEqual([-3]);
  });
});

describe("arrays", () => {
  test("an array with its own iterator is asked for it", () => {
    class Reversed extends Array {
      *[Symbol.iterator]() {
        for (let i = this.length; i-- > 0;) yield this[i];
      }
    }
    expect([...each(Reversed.of(1, 2))]).toEqual([2, 1]);
    expect([
      ...each(Object.assign([1], { [Symbol.iterator]: () => "ab"[Symbol.iterator]() })),
    ]).toEqual(["a", "b"]);
  });

  test("holes are items, and an array that grows is read to its new end", () => {
    expect([...each(new Array(2))]).toEqual([undefined, undefined]);
    const queue = [3];
    const seen = [];
    for (const n of each(queue)) if (seen.push(n) && n > 1) queue.push(n - 1);
    expect(seen).toEqual([3, 2, 1]);
  });
});

describe("iterators are closed as nested for…of loops would close them", () => {
  const FAULTS = ["none", "next throws", "return throws", "bad result"];
  const WAYS = ["finish", "break", "throw"];

  function source(log, name, fault) {
    let count = 0;
    return {
      [Symbol.iterator]: () => ({
        next() {
          log.push(`${name} next`);
          if (count === 1 && fault === "next throws") throw new Error(`${name} next`);
          return count === 1 && fault === "bad result" ? 1 : { done: count++ > 1, value: count };
        },
        return() {
          log.push(`${name} return`);
          if (fault === "return throws") throw new Error(`${name} return`);
          return {};
        },
      }),
    };
  }

  const blocks = evaluate(`export default {
    plain: function* (outer, inner, f) { for (const a of outer()) for (const b of inner()) yield f(a, b); },
    loops: (outer, inner, f) => monadic(() => { a: outer(); b: inner(); pure: f(a, b); }),
    chain: (outer, inner, f) => monadic(() => { a: outer(); b: inner(); _: Seq.pure(f(a, b)); }),
  };`);

  test.each(
    FAULTS.flatMap((outer) => FAULTS.flatMap((inner) => WAYS.map((way) => [outer, inner, way]))),
  )("outer: %s, inner: %s, %s", (outer, inner, way) => {
    const stops = (b) => way === "break" && b === 2;
    const readByLoop = (items) => {
      for (const b of items) if (stops(b)) break;
    };
    const run = (block, read = readByLoop) => {
      const log = [];
      const f = (a, b) => {
        if (way === "throw" && b === 2) throw new Error("body");
        return b;
      };
      try {
        read(
          block(
            () => source(log, "outer", outer),
            () => source(log, "inner", inner),
            f,
          ),
        );
      } catch (error) {
        log.push(error instanceof TypeError ? "TypeError" : error.message);
      }
      return log;
    };
    expect(run(blocks.loops)).toEqual(run(blocks.plain));
    expect(run(blocks.loops, (items) => items.some(stops))).toEqual(run(blocks.plain));
    expect(run(blocks.chain)).toEqual(run(blocks.plain));
  });
});

describe("a method called straight on a block", () => {
  const BODIES = [
    "x: source(); guard: x > 1; pure: x * 2;",
    "guard: false; pure: 1;",
    "x: source(); _: new Set([x, 9]);",
    "for (const n of [1, 2]) if (n > 1) return n;",
  ];
  const CALLS = [
    "toArray()",
    "forEach(note)",
    "forEach(() => { throw new Error('stop'); })",
    "reduce(note)",
    "reduce(note, undefined)",
    "reduce((note('f'), note), note('seed'))",
  ];
  const HELPERS = `const log = []; const note = (...args) => (log.push(args), args.length);
    function* source() { try { note("open"); yield* [1, 2, 3]; } finally { note("closed"); } }`;

  test.each(
    ["", "async"].flatMap((kind) =>
      BODIES.flatMap((body) => CALLS.map((call) => [kind, body, call])),
    ),
  )("%s { %s }.%s", async (kind, body, call) => {
    const block = `monadic(${kind} () => { ${body} })`;
    const run = (expression) =>
      evaluate(
        `${HELPERS} export default (async () => ${expression})().catch(String).then((result) => [result, log]);`,
      );
    expect(await run(`${block}.${call}`)).toEqual(await run(`[${block}][0].${call}`));
    expect(expand(`${IMPORTS}${block}.${call}`)).not.toMatch(/function\*|yield/);
  });
});

test("a block is one generator, with no function for a guard or a const", () => {
  const code = expand(
    `${IMPORTS}monadic(() => { x: xs; y: range(x); guard: y; const z = y; pure: z; });`,
  );
  expect(code.match(/function\*|=>/g)).toEqual(["function*"]);
});

test.each(["Option", "Result", "Nullable"])("a returned %s block has no closure", (M) => {
  const code = expand(
    `${IMPORTS}function f() { return mdo(${M}, () => { for (const m of ms) { x: m; } pure: 1; }); }`,
  );
  expect(code.match(/function|=>/g)).toEqual(["function"]);
});

describe("a generator moves to the top level only where that changes nothing", () => {
  const block = (value) => `monadic(() => { _: [0, 0]; pure: ${value}; })`;
  const typescript = { filename: "input.ts", presets: ["@babel/preset-typescript"] };

  test("with constants, this and an outer block's names", () => {
    const source = `const o = { k: 1, f(p) { const c = 3; return monadic(() => { x: [4]; const inner = ${block("[this.k, p, c, x]")}; pure: inner.first(); }); } };
      export default [...o.f(2)];`;
    expect(evaluate(source)).toEqual([[1, 2, 3, 4]]);
    expect(expand(IMPORTS + source).match(/^function\* /gm)).toHaveLength(2);
  });

  test.each([
    [
      "a variable that changes",
      `let n = 0; const seen = []; for (const v of ${block("n")}) seen.push(v, n++); return seen;`,
      [0, 0, 1, 1],
    ],
    ["a variable that it changes", `let n = 0; return [...${block("n++")}, n];`, [0, 1, 2]],
    [
      "a later constant",
      `const items = ${block("() => later")}.take(1).toArray(); const later = 1; return [items[0]()];`,
      [1],
    ],
    [
      "a constant below a hoisted call",
      `const fs = [...make()]; const c = 1; function make() { return ${block("() => c")}; } return [fs[0]()];`,
      [1],
    ],
    ["a local enum", `enum E { A = 7 } return [...${block("E.A")}];`, [7, 7]],
    [
      "a parameter property",
      `class C { xs; constructor(private p) { this.xs = [...${block("p")}]; } } return new C(2).xs;`,
      [2, 2],
    ],
    ["eval", `const hidden = 1; return [...${block("eval('hidden')")}];`, [1, 1]],
  ])("not with %s", (_, body, expected) => {
    expect(evaluate(`export default (() => { ${body} })();`, typescript)).toEqual(expected);
  });
});
