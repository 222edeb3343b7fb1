// A workload's file exports `peers`, and may export `labelled` and `typed`. `typed` is also run on
// the driver. A slow workload sets fewer `rounds`, which hold for all its contenders.

/** `subject` takes at most `ratio` times as long as `other`. */
const within = (ratio, other, subject = "labelled") => ({ subject, other, ratio, kind: "within" });
/** `subject` is at least `ratio` times as fast as `other`. */
const faster = (ratio, other, subject = "labelled") => ({ subject, other, ratio, kind: "faster" });
/** How many times as long `subject` takes as `other`, with no target. */
const beside = (other, subject = "labelled") => ({ subject, other, kind: "beside" });

export const WORKLOADS = {
  triples: {
    title: "Pythagorean triples below 120, read by for…of",
    targets: [faster(2, "Array.flatMap")],
  },
  product: {
    title: "Half of a 600 × 600 array product, read by for…of",
    targets: [
      faster(1.5, "effect/Iterable"),
      within(1.5, "hand-written for…of", "labelled, .reduce()"),
    ],
  },
  "loop-head": {
    title: "The same product, written in the head of a for…of",
    targets: [within(1.5, "hand-written for…of")],
  },
  methods: {
    title: ".filter().map().reduce() on a 600 × 600 product",
    targets: [within(2, "hand-written for…of")],
  },
  spread: {
    title: "20,000 small blocks, each spread into an array",
    targets: [within(1.5, "hand-written for…of")],
  },
  pages: {
    title: "An async block over 200 pages of 100 rows, reduced",
    async: true,
    targets: [within(2, "hand-written for await")],
  },
  "returned-methods": {
    title: ".filter().map().reduce() on a returned 600 × 600 product",
    targets: [
      within(7, "hand-written for…of"),
      beside("hand-written for…of", "shared loops that call back"),
    ],
  },
  "returned-array": {
    title: ".toArray() of a returned 600 × 600 product",
    targets: [within(1.7, "hand-written for…of")],
  },
  "returned-small": {
    title: "20,000 small returned blocks, each read by .toArray()",
    targets: [
      within(3.5, "hand-written for…of"),
      beside("hand-written for…of", "the same loops in a generator"),
    ],
  },
  "returned-pages": {
    title: ".map().reduce() on a returned async block over 200 pages of 100 rows",
    async: true,
    targets: [
      within(4, "hand-written for await"),
      beside("hand-written for await", "shared loops that call back"),
    ],
  },
  result: {
    title: "20,000 five-step Result blocks, a tenth failing",
    targets: [
      within(1.3, "hand-written ifs"),
      faster(50, "neverthrow safeTry"),
      faster(50, "Effect Result.gen"),
      beside("neverthrow safeTry", "driver"),
    ],
  },
  neverthrow: {
    title: "20,000 neverthrow blocks, each a loop of five binds",
    targets: [within(1.5, "hand-written ifs")],
  },
  "async-result": {
    title: "2,000 blocks of five async steps, a tenth failing",
    async: true,
    targets: [
      beside("neverthrow safeTry"),
      within(3, "hand-written await", "ResultT(Task), fromResult"),
      within(3, "hand-written await", "ResultT(Task), lift"),
    ],
  },
  "async-task": {
    title: "2,000 async blocks over ResultT(Task), of five steps, a tenth failing",
    async: true,
    targets: [
      within(2.5, "hand-written await"),
      within(2.5, "hand-written await", "labelled, with a signal"),
      beside("hand-written, with a signal", "labelled, with a signal"),
      beside("hand-written await", "the same block over Result"),
    ],
  },
  task: {
    title: "2,000 Task blocks of five async steps",
    async: true,
    targets: [beside("Effect.gen")],
  },
  effect: {
    title: "20,000 blocks of five Effect.sync steps, through a dictionary",
    targets: [within(1.4, "hand-written flatMap"), faster(3, "Effect.gen")],
  },
  state: { title: "20,000 five-step State blocks", targets: [faster(2, "fp-ts Do")] },
  queens: {
    title: "Eight queens, as a loop around a bind",
    targets: [within(2, "hand-written recursion")],
  },
  mixed: {
    title: "12,000 small blocks, over five monads and six kinds of source",
    targets: [
      within(3, "hand-written loops and ifs"),
      beside("hand-written loops and ifs", "hand-written, with two generators"),
    ],
  },
  build: {
    title: "Building a file of 100 blocks",
    targets: [beside("Babel alone", "with the macro")],
    rounds: 3,
    // A build that meets a full garbage collection takes twice as long, so a median needs many.
    timing: { warmupTime: 1500, time: 2500 },
  },
  typecheck: {
    title: "Type-checking 200 files of three blocks",
    targets: [
      within(1.7, "tsc, on typed twins", "monadic-tsc"),
      faster(2, "monadic-tsc", "monadic-tsc on 7"),
      beside("tsc 7, on typed twins", "monadic-tsc on 7"),
    ],
    // Each call starts a compiler, so there is nothing to warm up.
    timing: { warmup: false, iterations: 1, time: 0 },
    // Each round gives a single time, and not a median.
    rounds: 10,
  },
  lint: {
    title: "Linting 100 files of three blocks with typescript-eslint's strictTypeChecked",
    targets: [within(1.5, "ESLint, on typed twins", "ESLint, on labelled blocks")],
    rounds: 3,
    // Each call starts ESLint, so there is nothing to warm up.
    timing: { warmup: false, iterations: 1, time: 0 },
  },
};

export async function contendersOf(workload) {
  const { labelled, typed, peers } = await import(`./workloads/${workload}.mjs`);
  const contenders = {
    ...(labelled && { labelled }),
    ...(typed && { typed, driver: typed }),
    ...peers,
  };
  if (!globalThis.Iterator) delete contenders["iterator helpers"];
  return contenders;
}
