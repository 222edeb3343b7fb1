// A workload's file exports `labelled`, `typed` and `peers`. `typed` is also run on the driver.

/** `subject` takes at most `ratio` times as long as `other`. */
const within = (ratio, other, subject = "labelled") => ({ subject, other, ratio, kind: "within" });
/** `subject` is at least `ratio` times as fast as `other`. */
const faster = (ratio, other, subject = "labelled") => ({ subject, other, ratio, kind: "faster" });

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
  result: {
    title: "20,000 five-step Result blocks, a tenth failing",
    targets: [
      within(1.3, "hand-written ifs"),
      faster(50, "neverthrow safeTry"),
      faster(50, "Effect Result.gen"),
      within(1, "neverthrow safeTry", "driver"),
    ],
  },
  effect: {
    title: "20,000 blocks of five Effect.sync steps, through a dictionary",
    targets: [within(1.4, "hand-written flatMap"), faster(3, "Effect.gen")],
  },
  state: { title: "20,000 five-step State blocks", targets: [faster(2, "fp-ts Do")] },
  queens: {
    title: "Eight queens, as a loop around a bind",
    targets: [within(3, "hand-written recursion")],
  },
  mixed: { title: "12,000 small blocks, over five monads and six kinds of source", targets: [] },
  build: {
    title: "Building a file of 100 blocks",
    targets: [within(3, "Babel alone", "with the macro")],
  },
};

export async function contendersOf(workload) {
  const file = `./workloads/${workload}.mjs`;
  const { labelled, typed, peers } = await import(file);
  const ours = typed && { labelled, typed, driver: (await import(`${file}?plain`)).typed };
  const contenders = { ...ours, ...peers };
  if (!globalThis.Iterator) delete contenders["iterator helpers"];
  return contenders;
}
