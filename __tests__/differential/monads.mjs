// The monads that random blocks run in. `weight` is how often each is chosen.
import { action, monad, OPERATIONS, over } from "./describe-monad.mjs";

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
const sequence = (M, own, more) =>
  monad(M, {
    imports: [M, "Seq", "range", "Option"],
    own,
    guards: true,
    branches: true,
    isSequence: true,
    ...more,
  });
const asyncSequences = [...sequences, (n) => `later(${n})`];

const Seq = sequence("Seq", sequences, { weight: 14 });
const AsyncSeq = sequence("AsyncSeq", asyncSequences);
const Identity = monad("Identity", { own: [(n) => n], isBare: true });
const Nullable = monad("Nullable", {
  own: [(n) => `(${n} % 5 || null)`],
  failures: [(n) => `(${n}, null)`],
  guards: true,
  isBare: true,
});
const Option = monad("Option", {
  own: [(n) => `present(${n})`],
  failures: [(n) => `(${n}, present(0))`],
  guards: true,
});
const Result = monad("Result", {
  kinds: ["Result"],
  own: [(n) => `checked(${n})`],
  failures: [(n) => `(${n}, checked(3))`],
  weight: 2,
});
const [Reader, State, IO] = ["Reader", "State", "IO"].map((kind) => action(kind));
const Task = action("Task", "Task", { weight: 4 });
const Writer = action("Writer", "W", {
  imports: ["Writer", "Monoid"],
  declarations: ["const W = Writer(Monoid.array);"],
});

/** A monad from outside the runtime. `kit`, from `libraries.mjs`, makes and runs its values. */
const outsider = (M, kit, { entry, isLazy, ...more }) =>
  monad(M, {
    imports: [],
    declarations: entry ? [`const { ${M} } = require("monadic.macro/${entry}");`] : [],
    own: [(n) => `tested(${kit}, ${n})`, ...(isLazy ? OPERATIONS.IO(kit).own : [])],
    failures: [(n) => `${kit}.err(${n})`, ...(isLazy ? OPERATIONS.IO(kit).failures : [])],
    run: (m) => `${kit}.run(${m})`,
    guards: M === kit,
    kinds: ["Result"],
    isLazy,
    ...more,
  });
const Plain = outsider("Plain", "Plain", {
  isLazy: true,
  catches: false,
  leavesIteratorsOpen: true,
});
const Guarded = outsider("Guarded", "Guarded", { isLazy: true, weight: 2 });
const Immediate = outsider("Immediate", "Immediate", {});
const Neverthrow = outsider("Neverthrow", "results", { entry: "neverthrow" });
const Effects = outsider("Effects", "effects", { entry: "effect", isLazy: true });

/** The runtime knows nothing of an outsider's values or operations, so they need `lift`. */
function overOutsider(kind, below) {
  const { catches, leavesIteratorsOpen } = below;
  const stack = over(kind, { ...below, kinds: [], guards: false, isBare: true });
  return { ...stack, catches, leavesIteratorsOpen, stops: true };
}

const promised = (source) => (n) => `promised(${source(n)})`;

/** Async blocks over a strict monad, which also bind promises of its values. */
function awaiting(strict, ...more) {
  return monad(strict.dictionary, {
    ...strict,
    own: [...strict.own, ...strict.own.map(promised), ...more],
    failures: [...strict.failures.map(promised), (n) => `delayed(thrower(${n}))()`],
    async: true,
    weight: 1,
  });
}

/** Async blocks over Task or a stack over it. */
function awaitingTask(lazy) {
  return {
    ...awaiting(lazy),
    lifted: [...lazy.lifted, ...lazy.lifted.map(promised)],
    sources: [...lazy.sources, ...lazy.sources.map(promised)],
    needsCompiler: true,
    weight: 2,
  };
}

const BASES = {
  Seq,
  AsyncSeq,
  Identity,
  Nullable,
  Option,
  Result,
  Reader,
  Writer,
  State,
  IO,
  Task,
};

const STACKS = [
  "StateT(Seq)",
  "WriterT(Seq)",
  "ResultT(Seq)",
  "OptionT(StateT(Seq))",
  "ReaderT(AsyncSeq)",
  "StateT(Result)",
  "WriterT(Option)",
  "ReaderT(Nullable)",
  "StateT(Identity)",
  "StateT(State)",
  "ResultT(Task)",
  "OptionT(IO)",
  "ResultT(Writer)",
  "OptionT(Reader)",
  "ReaderT(ResultT(Task))",
  "StateT(ResultT(IO))",
  "ResultT(StateT(Task))",
  "WriterT(StateT(Result))",
  "OptionT(ResultT(State))",
  "StateT(OptionT(WriterT(Task)))",
  "WriterT(ReaderT(ResultT(IO)))",
];

function stackOf(name) {
  const [, kind, below] = /^(\w+)T\((.*)\)$/.exec(name) ?? [];
  return kind ? over(kind, stackOf(below), { Result, Option }[kind]) : BASES[name];
}

export const MONADS = {
  ...BASES,
  ...Object.fromEntries(STACKS.map((name) => [name, stackOf(name)])),
  "async Seq": sequence("Seq", asyncSequences, { async: true, weight: 4 }),
  "async Result": awaiting(Result),
  "async Option": awaiting(Option),
  ...Object.fromEntries(
    ["Task", "ResultT(Task)", "StateT(OptionT(WriterT(Task)))"].map((name) => [
      `async ${name}`,
      awaitingTask(stackOf(name)),
    ]),
  ),
  Neverthrow,
  "async Neverthrow": awaiting(Neverthrow, (n) => `results.later(${n})`),
  Effects: monad("Effects", { ...Effects, own: [...Effects.own, (n) => `effects.later(${n})`] }),
  Plain,
  Immediate,
  "async Immediate": awaiting(Immediate),
  Guarded,
  "StateT(Plain)": overOutsider("State", Plain),
  "StateT(Guarded)": overOutsider("State", Guarded),
  "StateT(Effects)": overOutsider("State", Effects),
  "ResultT(WriterT(Guarded))": overOutsider("Result", overOutsider("Writer", Guarded)),
  "ReaderT(Neverthrow)": overOutsider("Reader", Neverthrow),
  "WriterT(Immediate)": overOutsider("Writer", Immediate),
};

/** The statements that a block over `monad` needs before it, in a CommonJS script. */
export const setupOf = ({ imports, declarations }) =>
  `const { ${[...new Set(imports)]} } = require("monadic.macro/runtime");\n${declarations.join(" ")}`;
