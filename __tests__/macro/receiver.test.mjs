import { describe, expect, test } from "vitest";
import { evaluate, expand, IMPORTS } from "../support/compile.mjs";

describe.each([
  ["Result", "m.value"],
  ["Seq", "[...m][0]"],
  ["State", "State.run(m, 0)[0]"],
  ["[Option][0]", "m.value"],
])("mdo(%s, receiver, block)", (M, read) => {
  const blocks = [
    `function* ($) { return (yield* $(${M}.pure(n))) * (() => this.#rate)(); }`,
    `function () { x: ${M}.pure(n); pure: x * this.#rate; }`,
  ];
  const total = (receiver, block) =>
    evaluate(`class Till {
      #rate;
      constructor(rate) { this.#rate = rate; }
      total(n, other) { const m = mdo(${M}, ${receiver}, ${block}); other = null; return ${read}; }
    }
    export default new Till(2).total(4, new Till(3));`);

  test.each(blocks)("%s", (block) => {
    expect([total("this", block), total("other", block)]).toEqual([8, 12]);
  });
});

test("the arguments are evaluated once and in order, before a lazy block runs", () => {
  const source = `const log = [];
    const noted = (name, value) => (log.push(name), value);
    function* make() {
      return mdo(noted("monad", IO), noted("receiver", yield), function* ($) { log.push(this); });
    }
    const making = make();
    making.next();
    const m = making.next(7).value;
    log.push("built");
    IO.run(m);
    IO.run(m);
    export default log;`;
  expect(evaluate(source)).toEqual(["monad", "receiver", "built", 7, 7]);
});

test("nested blocks each have their own", () => {
  const source = `const rows = (k) => mdo(Seq, { n: 1 }, function* ($) {
      const inner = yield* $(mdo(Seq, { n: this.n + k }, function* ($) { return yield* $([this.n]); }));
      const same = yield* $(monadic(() => { pure: this.n; }));
      return [this.n, inner, same];
    }).toArray();
    export default rows(5);`;
  expect(evaluate(source)).toEqual([[1, 6, 1]]);
});

test("a literal `this` costs nothing", () => {
  const built = (args) => expand(`${IMPORTS} mdo(${args}, function* ($) { yield* $(m); });`);
  expect(built("Result, this")).toBe(built("Result"));
});

test.each([
  ["mdo(Result, other, () => { pure: this; })", "bad-arguments"],
  ["mdo(Result, ...rest, function* () {})", "bad-arguments"],
  ["mdo(Result, this, 1, function* () {})", "bad-arguments"],
  ["monadic(this, function* () {})", "bad-arguments"],
  ["mdo(Result, this, function* () { return arguments; })", "function-context"],
])("%s is refused", (source, code) => expect(() => evaluate(source)).toThrow(`[monadic/${code}]`));
