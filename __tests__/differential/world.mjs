/** Thrown when a program has done too much work to be worth finishing. */
const TOO_LONG = new Error("too long");

/** Errors are compared by name, and a `SuppressedError` by what it holds. */
export function describeError(error) {
  if (!(error instanceof Error)) return error;
  if (error.name !== "SuppressedError") return error.name;
  // A short circuit, which the oracle throws, is no error to suppress.
  const [last, earlier] = [error.error, error.suppressed].map(describeError);
  return earlier?.isShortCircuit ? last : [last, earlier];
}

/** The names that random blocks use. Each records its side effects in `effects`. */
export function createWorld() {
  const effects = [];
  let fuel = 500;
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
  const kept = [];
  let controller;
  const resource = (n) => ({
    [Symbol.dispose]: () => (n === 2 ? thrower(n)() : log("dispose", n)),
  });
  const thrower = (n) => () => {
    throw log("throw", n);
  };
  return {
    effects,
    // A block may have caught the exception.
    ranTooLong: () => fuel < 0,
    kept,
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
      /** Some of its items are promises, and it logs each read. */
      page: (n) =>
        new Proxy([n, n + 1, Promise.resolve(n + 2), Promise.resolve(n + 3), n + 4, n + 5], {
          get: (items, key) => (/^\d$/.test(String(key)) && log("read", key), items[key]),
        }),
      pair: (n) => [n, n + 1],
      plus: (n) => (state) => state + n,
      add: (M, n) =>
        M.flatMap(
          M.modify((state) => state + n),
          () => M.pure(n),
        ),
      told: (M, n) => M.flatMap(M.tell([n]), () => M.pure(n)),
      marked: (entries) => ["(", ...entries, ")"],
      tested: (M, n) => (n % 7 === 3 ? M.err(n) : M.pure(n)),
      recover: (M) => (error) => M.pure(log("recover", error)),
      checked: (n) => (n % 7 === 3 ? { ok: false, error: n } : { ok: true, value: n }),
      present: (n) => (n % 7 === 0 ? { some: false } : { some: true, value: n }),
      thrower,
      risky: (n) => (n % 5 === 2 ? thrower(n) : (given = 0) => log("ran", n + given)),
      delayed: (thunk) => () => Promise.resolve().then(() => thunk()),
      promised: async (value) => value,
      seen: (n) => log("seen", n),
      size: (item) => (typeof item === "number" ? item : item.length),
      wrapped: (...args) => args,
      escaped: (m) => m,
      release: (resource) => void log("release", resource),
      resource,
      resources: (n) => [resource(n), resource(6)],
      keep: (closure) => kept.push(closure),
      caught(error) {
        const described = log("catch", describeError(error));
        return typeof described === "number" ? described : 6;
      },
      probe(read) {
        try {
          log(read());
        } catch (error) {
          log(error.name);
        }
      },
      /** Throws from `next` or from `return`. */
      *brittle(n) {
        try {
          yield* counted(n);
        } finally {
          if (n % 2) thrower(n)();
        }
      },
      signal: () => (controller = new AbortController()).signal,
      aborting: (n) => async () => (controller.abort(log("abort", n)), n),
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
