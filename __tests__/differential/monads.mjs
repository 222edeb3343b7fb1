// For each monad: its dictionary, the sources that a block may bind, and how to observe a result.
// `world.mjs` declares the names used here.
const sequences = [
  (n) => `[${n}, 1]`,
  (n) => `range(${n} % 3)`,
  (n) => `pair(${n})`,
  (n) => `counted(${n})`,
  (n) => `Seq.pure(${n})`,
  (n) => `Option.fromNullable(${n} % 4 || null)`,
  (n) => `range(${n} % 3, -1, -1.5)`,
  (n) => `Seq.plus([${n}], range(1))`,
];

const results = [(n) => `Result.ok(${n})`, (n) => `checked(${n})`];

const states = (M) => [
  () => `${M}.get()`,
  (n) => `${M}.pure(${n})`,
  (n) => `add(${M}, ${n})`,
  (n) => `${M}.gets(plus(${n}))`,
];

export const COMMON = {
  Seq: { dictionary: "Seq", sources: sequences, guards: true, branches: true, observe: "m" },
  Result: { dictionary: "Result", sources: results, catches: true, observe: "[m]" },
  State: { dictionary: "State", sources: states("State"), observe: "[State.run(m, 1)]" },
  Writer: {
    dictionary: "W",
    sources: [(n) => `W.pure(${n})`, (n) => `told(${n})`],
    observe: "[W.run(m)]",
  },
  "StateT(Seq)": {
    dictionary: "S",
    sources: [
      ...states("S"),
      ...sequences.slice(0, 4).map((source) => (n) => `S.lift(${source(n)})`),
    ],
    guards: true,
    branches: true,
    observe: "S.run(m, 1)",
  },
};

// Less often: the other shapes of early return, a transformer that can stop, and async blocks.
const { Seq, Result } = COMMON;
const RARE = {
  Option: {
    ...Result,
    dictionary: "Option",
    sources: [(n) => `Option.fromNullable(${n} % 5 || null)`],
    guards: true,
  },
  Nullable: {
    ...Result,
    dictionary: "Nullable",
    sources: [(n) => `(${n} % 5 || null)`],
    guards: true,
  },
  "StateT(Result)": {
    dictionary: "R",
    sources: [...states("R"), (n) => `R.lift(checked(${n}))`],
    observe: "[R.run(m, 1)]",
  },
  "async Result": {
    ...Result,
    async: true,
    sources: [...results, (n) => `Promise.resolve(checked(${n}))`],
    observe: "[await m]",
  },
  "async Seq": { ...Seq, async: true, sources: [...sequences, (n) => `later(${n})`] },
};

export const MONADS = { ...COMMON, ...RARE };
