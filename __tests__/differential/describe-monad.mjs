// What a random block may do in a monad. `world.mjs` declares the names used here.
//
// dictionary          its name, which `imports` from the runtime and `declarations` bring into scope
// sources             what a block may bind, given a number; `own` are those that need no lifting
// failures            sources that always throw or stop the block, for use under `try`
// wrappers            operations that go around a nested block
// observe             an iterable of the results of `m`; a lazy one is run twice, and must start afresh
// guards, branches, catches, async     what its blocks may do

/** What each kind of layer can do. A transformer inherits these from the layers under it. */
export const OPERATIONS = {
  Reader: (M) => ({
    own: [() => `${M}.ask()`, (n) => `${M}.asks(risky(${n}))`],
    failures: [(n) => `${M}.asks(thrower(${n}))`],
    wrappers: [(m) => `${M}.local(plus(1), ${m})`],
  }),
  State: (M) => ({
    own: [() => `${M}.get()`, (n) => `add(${M}, ${n})`, (n) => `${M}.gets(plus(${n}))`],
    failures: [(n) => `${M}.gets(thrower(${n}))`],
  }),
  Writer: (M, isOutermost) => ({
    own: [(n) => `told(${M}, ${n})`],
    wrappers: isOutermost ? [(m) => `${M}.censor(marked, ${m})`] : [],
  }),
  Result: (M) => ({
    own: [(n) => `tested(${M}, ${n})`],
    failures: [(n) => `${M}.err(${n})`],
    wrappers: [(m) => `${M}.catchError(${m}, recover(${M}))`],
  }),
  IO: (M, _, thunk = "") => ({
    own: [(n) => `${M}.from(${thunk}(risky(${n})))`],
    failures: [(n) => `${M}.from(${thunk}(thrower(${n})))`],
    wrappers: [(m) => `${M}.bracket(${M}.pure(1), release, () => ${m})`],
  }),
  Task(M) {
    const operations = OPERATIONS.IO(M, false, "delayed");
    const abort = (n) => `${M}.from(aborting(${n}))`;
    return { ...operations, failures: [...operations.failures, ...operations.failures, abort] };
  },
};

const RUN = {
  Reader: (M, m) => `${M}.run(${m}, 2)`,
  State: (M, m) => `${M}.run(${m}, 1)`,
  Task: (M, m) => `${M}.run(${m}, { signal: signal() })`,
};
const runOf = (kind, M) => (m) => RUN[kind]?.(M, m) ?? `${M}.run(${m})`;

export function monad(dictionary, fields) {
  const { own, lifted = [], run = (m) => m, branches, async, isLazy } = fields;
  const result = `await ${run(async ? "(await m)" : "m")}`;
  return {
    dictionary,
    imports: [dictionary],
    declarations: [],
    kinds: [],
    failures: [],
    wrappers: [],
    catches: !branches,
    weight: 1,
    ...fields,
    run,
    lifted,
    sources: [...own, ...lifted],
    observe: branches ? run("m") : `[${isLazy ? [result, result] : result}]`,
    stops: fields.guards || fields.kinds?.includes("Result"),
  };
}

/** The operations of `kinds`, outermost first, as `M` has them. */
function operationsOf(M, kinds) {
  const all = [...new Set(kinds)].map((kind, index) => OPERATIONS[kind]?.(M, index === 0) ?? {});
  const joined = (key) => all.flatMap((operations) => operations[key] ?? []);
  const own = [(n) => `${M}.pure(${n})`, ...joined("own")];
  return { kinds, own, failures: joined("failures"), wrappers: joined("wrappers") };
}

export const action = (kind, M = kind, more = {}) =>
  monad(M, { ...operationsOf(M, [kind]), run: runOf(kind, M), isLazy: true, ...more });

/** The transformer of `kind` over `below`. It also binds the values of `plain`, if given. */
export function over(kind, below, plain) {
  const M = `${kind}T_${below.dictionary}`;
  const operations = operationsOf(M, [kind, ...below.kinds]);
  const lift = (source) => (n) => `${M}.lift(${source(n)})`;
  const guards = kind === "Option" || (kind !== "Result" && below.guards);
  const monoid = kind === "Writer" ? "Monoid.array, " : "";
  const declaration = `const ${M} = ${kind}T(${monoid}${below.dictionary});`;
  // Only the values of the layer directly underneath can be given to `lift`.
  const ownFailures = [...operations.failures, ...(below.ownFailures ?? below.failures).map(lift)];
  const recognised = below.isBare ? { own: [], lifted: [], failures: [] } : below;
  return monad(M, {
    ...operations,
    imports: [...below.imports, `${kind}T`, ...(monoid ? ["Monoid"] : [])],
    declarations: [...below.declarations, declaration],
    own: [...operations.own, ...below.own.map(lift)],
    lifted: [...recognised.own, ...recognised.lifted, ...(plain?.own ?? [])],
    ownFailures,
    failures: [...ownFailures, ...recognised.failures, ...(plain?.failures ?? [])],
    wrappers: [...operations.wrappers, ...(guards ? [(m) => `${M}.plus(${m}, ${M}.pure(4))`] : [])],
    run: (m) => below.run(runOf(kind, M)(m)),
    below: below.isBare ? undefined : below,
    isStack: true,
    isLazy: true,
    guards,
    branches: below.branches,
  });
}
