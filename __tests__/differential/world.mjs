/** Thrown when a program has done too much work to be worth finishing. */
export const TOO_LONG = new Error("too long");

/** The names that random blocks use. Each records its side effects in `effects`. */
export function createWorld({ Result }, W) {
  const effects = [];
  let fuel = 1500;
  const log = (...values) => (effects.push(values), values.at(-1));
  function* counted(n) {
    try {
      for (let i = 0; i < (n & 3); i++) yield log("item", i);
    } finally {
      log("closed", n);
    }
  }
  const tool = {
    base: 1,
    get self() {
      log("self");
      return this;
    },
    mix(a = 0, b = 0) {
      return log("mix", this.base + a * 2 + b);
    },
    tag(strings, a, b) {
      return this.mix(a, b);
    },
  };
  return {
    effects,
    names: {
      one: 1,
      outside: 5,
      log,
      tool,
      counted,
      tick(n) {
        if (--fuel < 0) throw TOO_LONG;
        return n;
      },
      async *later(n) {
        yield* counted(n);
      },
      pair: (n) => [n, n + 1],
      plus: (n) => (state) => state + n,
      add: (M, n) =>
        M.flatMap(
          M.modify((state) => state + n),
          () => M.pure(n),
        ),
      told: (n) => W.map(W.tell([n]), () => n),
      checked: (n) => (n % 7 === 3 ? Result.err(n) : Result.ok(n)),
      maybe: (n) => (n % 2 ? tool : undefined),
      loud: (n) => ({ toString: () => `${log("text", n)}` }),
      spy: (n) => ({
        get n() {
          return log("get", n);
        },
        set n(value) {
          log("set", value);
        },
      }),
    },
  };
}
