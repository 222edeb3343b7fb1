import { mdo, monadic } from "monadic.macro";
import { Option, range, Result, Seq, State } from "monadic.macro/runtime";
import { describe, expect, test } from "vitest";
import { evaluate, expand, IMPORTS, load } from "../support/compile.mjs";

const items = (body, before = "") => [
  ...evaluate(`${before} export default monadic(() => { ${body} });`),
];

describe("forms of a bind", () => {
  test.each([
    "x: [1, 2]; y: [x, 5]; pure: x + y;",
    "x: for (const _ of [1, 2]); y: for (let _ of [x, 5]) {} return x + y;",
    "x: for (const _ of [1, 2])\n y: for (const _ of [x, 5])\n guard: true\n pure: x + y",
    "x: for (const _ of [1, 2]) { y: for (const _ of [x, 5]) { pure: x + y; } }",
    "_: for (const x of [1, 2]); y: for (const y of [x, 5]); pure: x + y;",
    "_: for (const [_, x] of [[0, 1], [0, 2]]); _: [x + x, x + 5];",
    "x: [1, 2]; if (x) { { last: [x + x, x + 5]; } } else pure: 0;",
  ])("%s", (body) => expect(items(body)).toEqual([2, 6, 4, 7]));

  test("a body runs, and then the rest", () => {
    expect(items("let n = 1; x: for (const _ of [2, 3]) { n *= x; } pure: [x, n];")).toEqual([
      [2, 2],
      [3, 3],
    ]);
  });

  test("the end of a block gives undefined, also after a bind that is not last", () => {
    expect(items("x: [1, 2]; guard: x > 1;")).toEqual([undefined]);
    expect(items("for (const n of [1]) { _: [n, n]; }")).toEqual([undefined, undefined]);
  });
});

describe("scope", () => {
  test("a name is bound from after its bind to the end of its braces", () => {
    const body = "const before = x; { x: [x + 1]; var inside = x; } pure: [before, inside, x];";
    expect(items(body, "const x = 1;")).toEqual([[1, 2, 1]]);
  });

  test("a closure keeps the name that it saw, when the name is bound again", () => {
    expect(items("x: [1]; const f = () => ({ x }); x: [2]; pure: [f(), { x }];")).toEqual([
      [{ x: 1 }, { x: 2 }],
    ]);
  });

  test("an outer _ stays visible", () => {
    expect(
      items("x: for (const _ of [1]) { _: for (const [_] of [[2]]); pure: _; }", "const _ = 9;"),
    ).toEqual([9]);
  });

  test("a label hides the runtime's names from a nested block", () => {
    const body = "range: [(n) => [n]]; _: monadic(() => { x: range(3); pure: x; });";
    expect(items(body)).toEqual([3]);
    expect(items("Result: [Option]; pure: mdo(Result, () => { pure: 1; });")).toEqual([
      Option.some(1),
    ]);
  });

  test("labels in nested functions are not the block's", () => {
    expect(items("const f = () => { x: [1, 2]; return 3; }; pure: f();")).toEqual([3]);
  });

  test("functions and vars are hoisted across binds", () => {
    expect(
      items(
        "const a = one(); x: [a, 2]; pure: twice(); function one() { return 1; } function twice() { return x * 2; }",
      ),
    ).toEqual([2, 4]);
    expect(items("const early = v; x: [1, 2]; var v = x; pure: [early, v];")).toEqual([
      [undefined, 1],
      [undefined, 2],
    ]);
  });

  test("a closure may name a later constant where nothing branches", () => {
    const m = mdo(State, () => {
      const show = () => `${label}${later}`;
      label: State.get();
      const later = "!";
      pure: [show, label];
    });
    const label = "outer";
    expect(State.run(m, "inner")[0][0]()).toBe("outer!");
  });
});

describe("hygiene", () => {
  test("generated names avoid the file's", () => {
    const before = "const _seq = 1, _i = 2, _M = 3, undefined = 4, Symbol = 5, Array = 6;";
    const body =
      "_source: new Set([7]); _cursor: [8]; pure: [_seq, _i, _M, undefined, _source, _cursor];";
    expect(items(body, before)).toEqual([[1, 2, 3, 4, 7, 8]]);
    expect(items("x: [1]; return;", before)).toEqual([undefined]);
  });

  class Base {
    constructor() {
      this.kinds = monadic(() => {
        n: [1];
        pure: [n, new.target.name];
      });
    }
    scale(n) {
      return n * 10;
    }
  }
  class Derived extends Base {
    #items = [1, 2];
    constructor() {
      const early = monadic(() => {
        x: this.#items;
        pure: x;
      });
      super();
      this.early = early;
    }
    scaled() {
      return monadic(() => {
        x: this.#items;
        pure: super.scale(x) + arguments[0];
      });
    }
    checked() {
      return mdo(Result, () => {
        x: Result.ok(this.#items.length);
        pure: super.scale(x) + arguments.length;
      });
    }
  }

  test("this, arguments, super, new.target and private names are the surrounding code's", () => {
    const derived = new Derived();
    expect([...derived.early]).toEqual([1, 2]);
    expect([...derived.scaled(3)]).toEqual([13, 23]);
    expect([...derived.kinds]).toEqual([[1, "Derived"]]);
    expect(derived.checked(0)).toEqual(Result.ok(21));
  });

  test("a block written into the function around it keeps its own names", () => {
    const source = "export default (x) => mdo(Result, () => { x: Result.ok(1); pure: x; });";
    expect(evaluate(source)(5)).toEqual(Result.ok(1));
    const withVar =
      "export default (v) => { const f = () => v; return mdo(Result, () => { var v = 1; pure: f() + v; }); };";
    expect(evaluate(withVar)(5)).toEqual(Result.ok(6));
  });

  test.each(["Seq", "Result", "State"])("comments are kept, once each, over %s", (M) => {
    const code = expand(`${IMPORTS}export default /* 0 */ mdo(${M}, () => {
      // 1
      x: for (const _ of /* 2 */ m); // 3
      /* 4 */ if (x) {
        // 5
        _: m;
      }
      // 6
      pure: x; // 7
    });`);
    expect(
      code
        .match(/(?<=\/[/*] )\d/g)
        .sort()
        .join(""),
    ).toBe("01234567");
  });
});

describe("imports", () => {
  const block = "() => { x: [1, 2]; pure: x * 2; }";
  test.each([
    `import m from "monadic.macro"; export default m(${block});`,
    `import { monadic as a, monadic as b } from "monadic.macro"; export default a(() => { _: b(${block}); });`,
    `import { mdo } from "monadic.macro"; import { monadic } from "monadic.macro"; export default mdo(() => { x: [0]; _: monadic(${block}); });`,
    `const { mdo: run } = require("monadic.macro"); exports.default = run(${block});`,
    `const macro = require("monadic.macro"), n = 1; exports.default = macro.mdo(${block});`,
    `function f() { const { monadic } = require("monadic.macro"); return monadic(${block}); } exports.default = f();`,
  ])("%s", (source) => expect([...load(expand(source)).default]).toEqual([2, 4]));

  test("the TypeScript preset keeps the helpers, and its syntax may stand in a block", () => {
    const source = `type Run = typeof mdo;
      export default monadic<number>((): unknown => {
        type Pair = [number, number];
        enum Size { Small = 2 }
        _: for (const [a, b] of [[1, 2]] as Pair[]);
        x: range(a!, 3) satisfies unknown;
        pure: (x * b * Size.Small) as number;
      });`;
    expect([
      ...evaluate(source, { filename: "input.ts", presets: ["@babel/preset-typescript"] }),
    ]).toEqual([4, 8]);
  });

  test("the dictionary is evaluated once", () => {
    let reads = 0;
    const m = mdo((reads++, Seq), () => {
      x: range(2);
      y: range(2);
      pure: x + y;
    });
    expect([[...m], [...m], reads]).toEqual([[0, 1, 1, 2], [0, 1, 1, 2], 1]);
  });
});

describe("nothing is misread", () => {
  test.each([
    ["x: [1]; pure: {};", "object-after-label"],
    ["x: [1]; pure: { x: 1 };", "object-after-label"],
    ["x: [1]; y: { x };\npure: y;", "object-after-label"],
    ["x: for (const _ of [1]) continue x;", "jump-to-bind"],
    ["a: x: for (const _ of [1]) { break a; }", "jump-to-bind"],
    ["while (f()) { x: for (const _ of [1]) { continue; } }", "jump-to-bind"],
    ["x: for (y of [1]); pure: y;", "unknown-label"],
    ["x: for (const _ in [1]); pure: x;", "unknown-label"],
    ["x: ; pure: 1;", "unknown-label"],
    ["x: [1]; [x] = [2]; pure: x;", "bound-name-assigned"],
    ["_: for (const { a } of [{}]); pure: () => { for (a of []); };", "bound-name-assigned"],
    ["p: for (const [p] of [[1]]); pure: p;", "bound-name-redeclared"],
    ["x: [1]; if (x) f(x); else pure: 1;", "bare-last-expression"],
    ["x: for (const _ of [1]) { f(x); }", "bare-last-expression"],
    ["for (const [a] of [[1]]); pure: 1;", "unlabelled-bind"],
    ["for (const _ of [1]) {} pure: 1;", "unlabelled-bind"],
    ['"ab"; pure: 1;', "no-effect"],
    ["x: [1]; !f(x); pure: x;", "no-effect"],
    ["x: [1]; f(x) && x.ok; pure: x;", "no-effect"],
    ["x: for (const _ of [1]) { pure: monadic(() => { pure: _; }); }", "placeholder-read"],
  ])("%s", (body, code) => expect(() => items(body)).toThrow(`[monadic/${code}]`));

  test.each([
    ["seen = x;", 1],
    ["seen += x;", 6],
    ["seen++;", 6],
    ["void (seen = x);", 1],
    ["await (seen = Promise.resolve(x));", Promise.resolve(1)],
    ["if (x) { seen = x; } else --seen;", 1],
  ])("a block may end in %s, and gives undefined", async (last, seen) => {
    const outcome = await evaluate(`let seen = 5;
      export default mdo(Result, async () => { x: Result.ok(1); ${last} }).then((result) => [result, seen]);`);
    expect(outcome[0]).toStrictEqual({ ok: true, value: undefined });
    expect(await outcome[1]).toBe(await seen);
  });

  test.each(["f(x);", "delete x.a;", "x && (y = x);", "(y = x), x;"])("but not in %s", (last) => {
    expect(() => items(`x: [1]; ${last}`)).toThrow("bare-last-expression");
  });

  test("an arrow with no braces is refused", () => {
    expect(() => evaluate("mdo(Option, () => Option.some(1));")).toThrow("bare-last-expression");
  });

  test("statements with an effect pass", () => {
    expect(
      items("x: [1]; x && f(); x ? f() : 0; void f(); f?.(); pure: x;", "const f = () => {};"),
    ).toEqual([1]);
  });
});
