// Code that the compiler renames or moves must do what it does in a plain function.
import { describe, expect, test } from "vitest";
import { evaluate, expand, IMPORTS, load } from "../support/compile.mjs";

const EMITTERS = [
  ["Result", "m.value"],
  ["State", "State.run(m, 0)[0]"],
  ["[Option][0]", "m.value"],
  ["Seq", "[...m][0]"],
];

const PRELUDE = `const f = 0, C = 0, x = "outer";
  const thrown = (run) => { try { run(); return "nothing"; } catch (error) { return error.name; } };
  const client = (path) => new Proxy(() => {}, { get: (_, key) => client([...path, key]), apply: (_, __, args) => [path, args] });`;

/** `«value»` is a bind in the block, and just the value in the function. */
function compare(body, emitters) {
  const plain = load(
    `${PRELUDE} export default (() => { ${body.replace(/[«»]/g, (c) => (c === "«" ? "(0, " : ")"))} })();`,
  );
  for (const [M, read] of emitters) {
    const bound = body.replaceAll("«", `(yield* $(${M}.pure(`).replaceAll("»", ")))");
    const source = `${PRELUDE} const m = mdo(${M}, function* ($) { ${bound} }); export default ${read};`;
    expect([M, evaluate(source)]).toEqual([M, plain.default]);
  }
}

describe("names", () => {
  test.each([
    "C; { class C { static own = C.name; } «1»; return [C.name, C.own]; }",
    "C; { class C { static get = () => C; } const K = C; C = «1»; return K.get() === K; }",
    "f; { const early = f.name; «1»; function f() {} return [early, f.name]; }",
    "f; switch («1») { case 0: function f() {} default: return f.name; }",
    "f; { const f = () => {}; «1»; return f.name; }",
    "f; { let f; «1»; (() => { f ??= class { static own = this.name; }; })(); return f.own; }",
    "f; { const { f = function () {} } = «{}»; return f.name; }",
    "const [a = () => {}, b = «1»] = []; return a.name;",
    "let a; [a = class {}, {}[«1»]] = []; return a.name;",
    "return { Row: class {}, n: «1» }.Row.name;",
    "const key = Symbol('k'); return { [key]: class {}, n: «1» }[key].name;",
    "return { 'a-b': class {}, __proto__: class {}, n: «1» }['a-b'].name;",
    "return [class {}, «1»][0].name;",
    "return (true ? () => {} : «1»).name;",
    "return («0» || (() => {}) || «1»).name;",
    "const g = «1» ? class {} : «2»; return g.name;",
    "return (() => {}).name + (class {}).name + «''»;",
    "const pick = (g) => g.name; return pick(class {}, «1»);",
    "var g = «1»; var g = () => {}; return g.name;",
  ])("%s", (body) => compare(body, EMITTERS));

  test.each(EMITTERS)("a returned function has none, in %s", (M, read) => {
    const block = `() => { for (const k of [1]) { _: ${M}.pure(k); return () => {}; } }`;
    expect(evaluate(`const m = mdo(${M}, ${block}); export default ${read}.name;`)).toBe("");
  });

  test("an abstract class, and a function behind a cast", () => {
    const source = `${IMPORTS} const C = 0, f = 0; export default mdo(Result, () => {
      _: Result.ok(C + f);
      { abstract class C { abstract m(): void; } const f = (() => {}) as Function; pure: [C.name, f.name]; }
    });`;
    const parserOpts = { plugins: ["typescript"] };
    const expanded = expand(source, { filename: "a.ts", parserOpts });
    const presets = ["@babel/preset-typescript"];
    const { value } = load(expand(expanded, { filename: "a.ts", plugins: [], presets })).default;
    expect(value).toEqual(["C", "f"]);
  });
});

describe("declarations and scopes", () => {
  test.each([
    "«1»; const got = g(); function g() { return 1; } function g() { return 2; } return got;",
    "function g() { return 1; } const got = g(); «1»; function g() { return 2; } return [got, g()];",
    "const got = typeof g; var g = «1»; function g() {} return [got, g];",
    "try { throw 1; } catch (e) { var e = 2; } «1»; return e;",
    "switch (1) { case «one()»: function one() { return 1; } return 'hit'; }",
    "switch («1») { case one(): «2»; return 'hit'; case 2: function one() { return 1; } }",
    "const api = client([]); return [api.users.get(«7»), api?.a.b?.(«8»), api.sql`a${«9»}`];",
    "const o = { m(a) { return [this === o, a]; } }; o.m.call = o.m.bind = null; return [o.m(«1»), o.m`${«1»}`];",
  ])("%s", (body) => compare(body, EMITTERS));

  // Where binds branch, these closures are refused.
  test.each([
    "switch (x) { case «thrown(() => x)»: return 1; default: let x = 2; return x; }",
    "switch («1») { case 0: let n = 1; case 1: «2»; return thrown(() => n); }",
    "out: switch (2) { case «1»: const a = 1; case «thrown(() => a) && 2»: break out; } return 3;",
    "const get = () => later; const first = thrown(get); «1»; const second = thrown(get); const later = 2; return [first, second, get()];",
    "const get = () => typeof later; «1»; const first = thrown(get); let later; return [first, get()];",
    "const set = () => { [later] = [1]; later++; }; «1»; const first = thrown(set); let later = 0; set(); return [first, later];",
    "const set = () => { later = 1; }; «1»; const later = 0; return [thrown(set), later];",
    "const make = () => new Later(); «1»; const first = thrown(make); class Later {} return [first, make().constructor.name];",
    "const get = () => ({ later }); const first = thrown(get); const later = «1»; return [first, get()];",
    "let get; class C extends (get = () => C, «Object») {} const K = C; C = null; return get() === K;",
    "const log = []; { const get = () => r; «1»; using r = { [Symbol.dispose]: () => log.push('end') }; log.push(get() === r); } return log;",
    "let get; const K = class C extends (get = () => C, «Object») {}; return [get() === K, K.name];",
    "const K = class C { [«thrown(() => C)»]() {} }; return Object.getOwnPropertyNames(K.prototype);",
    "let set; const K = class C { [(set = () => { C = 1; }, 'k')]() {} [«'l'»]() {} }; return thrown(set);",
  ])("%s", (body) => compare(body, EMITTERS.slice(0, 3)));

  test("a key that uses the class's private names cannot move", () => {
    const source = "monadic(function* ($) { class A { #p; [yield* $([#p in {}])]() {} } });";
    expect(() => evaluate(source)).toThrow("unsupported-position");
  });
});

test("`yield*` may choose between binds", () => {
  const source = `const log = [];
    const pick = (n) => mdo(Option, function* ($) {
      const value = yield* (n > 1 ? $(Option.some("many")) : n ? (log.push(n), $(Option.none)) : $.guard(true));
      return yield* (value ? $(Option.some(value)) : $(Option.some("zero")));
    });
    export default [[2, 1, 0].map((n) => pick(n).value), log];`;
  expect(evaluate(source)).toEqual([["many", undefined, "zero"], [1]]);
  expect(() => evaluate("monadic(function* ($) { yield* (c ? $([1]) : [2]); });")).toThrow(
    "bad-yield",
  );
});

test("one `const` may require the macro and run a block", () => {
  const source = `const { monadic } = require("monadic.macro"), xs = monadic(() => { x: new Set([1]); pure: x; });
    exports.default = [...xs];`;
  expect(load(expand(source, { sourceType: "script" })).default).toEqual([1]);
});

describe("a generator is lifted to the top level only with what it may read early", () => {
  test.each([
    [
      "a loop's label is no variable",
      "loop: for (;;) { break loop; } pure: [...monadic(() => { pure: typeof loop; })];",
      ["undefined"],
    ],
    [
      "nor is a later bind's",
      "const got = [...monadic(() => { pure: typeof later; })]; later: [1]; pure: got;",
      ["undefined"],
    ],
    [
      "an earlier bind's is",
      "_: for (const [a] of [[1]]); _: for (const _ of [0]) b: [2]; pure: [...monadic(() => { pure: a + b; })];",
      [3],
    ],
    [
      "a case may be skipped",
      "switch (1) { case 0: const c = 1; case 1: return [...monadic(() => { pure: true || c; })]; }",
      [true],
    ],
  ])("%s", (_, body, expected) => {
    expect(evaluate(`export default monadic(() => { ${body} }).first();`)).toEqual(expected);
  });
});

test("a block in the arguments of a method that another takes in is expanded", () => {
  const source = `export default monadic(() => { x: [1, 2]; pure: x; })
    .reduce((a, b) => a + b, mdo(Nullable, () => { n: 10; pure: n; }));`;
  expect(evaluate(source)).toBe(13);
});

test.each(["page", "page = 7"])("the decorator of `%s` follows a renamed variable", (param) => {
  const block = `function* ($) { use(n); { const n = yield* $(m); class A { list(@D(n) ${param}) {} } } }`;
  const parserOpts = { plugins: ["decorators-legacy"] };
  const code = expand(`${IMPORTS} mdo(IO, ${block});`, { parserOpts });
  const [, decorated] = code.match(/@D\((\w+)\)/);
  expect(decorated).not.toBe("n");
  expect(code).toContain(`, (${decorated}) => {`);
});
