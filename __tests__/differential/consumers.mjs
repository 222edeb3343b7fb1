// Ways to use up a sequence block where it stands, which the compiler may fuse with the block:
// some stages, and then an ending. `seen` logs an item's index and gives it back.
import { createRandom } from "./random.mjs";

const STAGES = [
  ".map((x, i) => [seen(i), x])",
  ".map((x) => [x, outside])",
  ".map((x, i) => (risky(i)(), x))",
  ".map(wrapped)",
  ".filter((x, i) => seen(i) % 2 === 0)",
  ".filter((x) => seen(size(x)) % 3)",
  ".take(0)",
  ".take(1)",
  ".take(seen(2))",
  ".drop(1)",
  ".drop(1.5)",
  ".takeWhile((x, i) => seen(i) < 2)",
  ".flatMap((x, i) => [x, seen(i)])",
  ".flatMap((x, i) => counted(i + 1))",
  ".flatMap((seen(5), (x, i) => ({ some: i % 2 > 0, value: x })))",
];

const METHODS = [
  ".toArray()",
  ".first()",
  ".reduce((all, x, i) => [all, seen(i), x], seen(0))",
  ".reduce((all, x) => `${all} ${seen(size(x))}`, 0)",
  ".forEach((x, i) => { seen(i + size(x)); })",
  ".some((x, i) => seen(i) === 1)",
  ".every((x, i) => seen(i) < 2)",
  ".find((x, i) => seen(i) === 1)",
].map((method) => (m) => m + method);

const LOOP_BODIES = [
  "all.push(x); seen(all.length);",
  "if (seen(all.push(x)) === 2) break;",
  "if (seen(all.push(x)) % 2) continue outer; all.push(() => x);",
  "if (seen(all.push(x)) === 2) return x;",
  "try { risky(all.push(x))(); } finally { seen(9); }",
  "switch (all.push(x)) { case 1: break; case 2: continue; case 3: break outer; } seen(0);",
  "try { if (all.push(x) > 1) break; } finally { seen(9); }",
  // Names that the block uses too.
  "const a = x, c = all.length; all.push(() => [a, c, outside]);",
  "for (const y of counted(2)) { if (all.push(x, y) > 4) break outer; }",
];
const loops = (async, keyword) =>
  LOOP_BODIES.map(
    (body) => (m) =>
      `(${async}() => { const all = []; outer: ${keyword} (const x of ${m}) { ${body} } return all; })()`,
  );

const ENDINGS = [
  ...METHODS,
  ...loops("", "for"),
  (m) => `[...${m}]`,
  (m) => `[seen(7), ...${m}, seen(8)]`,
  (m) => `Array.of(seen(7), ...${m})`,
  (m) => `Array.from(${m})`,
  (m) => `Array.from(${m}, (x, i) => [seen(i), x])`,
  (m) => `[...new Set(${m})]`,
  (m) => `[...new Map(${m}.map((x, i) => [seen(i) % 2, x]))]`,
  (m) => `(([x, y]) => [x, y])(${m})`,
];

const ASYNC_ENDINGS = [
  ...METHODS,
  ...loops("async ", "for await"),
  (m) => `${m}.map((x, i) => promised([seen(i), x])).toArray()`,
  (m) => `${m}.flatMap(async (x, i) => [Promise.resolve(x), seen(i)]).take(3).toArray()`,
  (m) => `${m}.flatMap((x, i) => later(i + 1)).takeWhile(async (x, i) => i < 3).toArray()`,
  (m) => `${m}.filter(async (x, i) => seen(i) % 2).first()`,
  (m) => `${m}.reduce(async (all, x, i) => [all, seen(i), x], 0)`,
];

/** The consumer that `seed` names, as a function from a sequence's source to an expression. */
export function consumerOf(seed, isAsync) {
  if (seed === 0) return METHODS[0];
  const random = createRandom(seed);
  const stages = Array.from({ length: random.oneOf([0, 0, 1, 1, 2, 3]) }, () =>
    random.oneOf(STAGES),
  );
  const ending = random.oneOf(isAsync ? ASYNC_ENDINGS : ENDINGS);
  return (m) => ending(m + stages.join(""));
}
