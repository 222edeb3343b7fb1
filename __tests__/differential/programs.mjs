// Random blocks, as trees. A variable or jump target is a number that the printer resolves against
// what is in scope, so every tree, and every tree that it shrinks to, is a valid program.
import fc from "fast-check";
import { MONADS } from "./monads.mjs";
import { createRandom } from "./random.mjs";

const MAX_DEPTH = 3;

/** `[weight, type, fields]`. A field that is a number is a choice below it; a string names a part. */
const table = (rows) => rows.flatMap(([weight, ...row]) => Array(weight).fill(row));
const [value, source, body] = ["value", "source", "body"];

const LEAVES = table([
  [1, "number", { pick: 8 }],
  [3, "variable", { pick: 8 }],
]);
const VALUES = table([
  [3, "operator", { pick: 64, a: value, b: value }],
  [1, "conditional", { test: value, a: value, b: value }],
  [1, "assignment", { pick: 8, form: 8, value }],
  [1, "call", { pick: 8 }],
  [1, "comprehension", { pick: 8, form: 4 }],
  [1, "callback", { pick: 8, value }],
]);
const VALUES_WITH_BINDS = [
  ...VALUES,
  ...table([
    [5, "yield", { source }],
    [1, "either", { test: value, source, otherwise: source }],
  ]),
];

const SIMPLE = table([
  [4, "log", { value }],
  [14, "bind", { pick: 8, source }],
  [4, "declare", { pick: 8, form: 8, value }],
  [6, "assign", { pick: 8, form: 8, value }],
  [2, "guard", { value }],
  [3, "closure", { pick: 8, form: 8, value }],
  [2, "destructure", { pick: 8, form: 8, a: value, b: value }],
  [6, "exit", { pick: 8, form: 8, test: value, value, source }],
  [2, "using", { form: 8, value }],
  [2, "keep", { value }],
  [1, "early", { pick: 8, form: 8, source }],
]);
const COMPOUND = table([
  [2, "if", { test: value, body, otherwise: body }],
  [4, "loop", { pick: 8, form: 12, a: value, b: value, body }],
  [1, "switch", { value, test: value, pick: 8, form: 2, cases: "bodies" }],
  [1, "braces", { body }],
  [4, "try", { pick: 8, form: 6, body, handler: body, finalizer: body }],
  [2, "nested", { pick: 8, form: 16, body, value }],
]);

const MONAD_NAMES = table(
  Object.entries(MONADS).map(([name, { weight }]) => [weight, name]),
).flat();

/** The program that `seeds` name. Most are small, since most faults show in a few statements. */
export function programOf(...seeds) {
  const random = createRandom(...seeds);
  const monad = random.oneOf(MONAD_NAMES);
  const values = random.chance(0.5) ? VALUES_WITH_BINDS : VALUES;
  const richness = random.oneOf([0.1, 0.2, 0.45]);
  let budget = random.oneOf([3, 3, 4, 4, 4, 5, 5, 6, 6, 8, 10, 20]);

  function nodeOf(rows, depth) {
    const [type, fields] = random.oneOf(rows);
    const node = { type };
    for (const [name, field] of Object.entries(fields)) {
      node[name] = typeof field === "number" ? random.below(field) : parts[field](depth);
    }
    return node;
  }
  const deeper = (depth, probability) => depth < MAX_DEPTH && random.chance(probability);
  const statement = (depth) =>
    budget-- > 1 && deeper(depth, depth === 0 ? 0.55 : 0.35)
      ? nodeOf(COMPOUND, { statements: depth + 1, values: 0 })
      : nodeOf(SIMPLE, { values: 0 });
  function list(depth, length) {
    const statements = [];
    while (statements.length < length && budget > 0) statements.push(statement(depth));
    return statements;
  }
  const parts = {
    value: (depth) =>
      nodeOf(deeper(depth.values, richness) ? values : LEAVES, { values: depth.values + 1 }),
    source: (depth) => ({
      pick: random.below(64),
      form: random.below(4),
      value: parts.value(depth),
    }),
    body: (depth) => list(depth.statements, random.oneOf([0, 1, 1, 1, 2, 2, 3])),
    bodies: (depth) => Array.from({ length: random.below(4) }, () => parts.body(depth)),
  };
  const block = {
    body: list(0, Infinity),
    last: random.chance(0.3) ? parts.source({ values: 0 }) : null,
  };
  return { monad, block, consumer: random.below(2 ** 30), coverage: random.chance(0.1) };
}

const isStatements = (field) => Array.isArray(field) && !Array.isArray(field[0]);

/** Trees that are one step simpler than `tree`. */
function* simpler(tree) {
  if (typeof tree === "number" && tree > 0) yield 0;
  if (typeof tree !== "object" || tree === null) return;
  if (Array.isArray(tree)) {
    for (const index of tree.keys()) yield tree.toSpliced(index, 1);
    for (const [index, item] of tree.entries()) {
      const inside = isStatements(tree) ? Object.values(item).filter(isStatements) : [];
      for (const statements of inside) yield tree.toSpliced(index, 1, ...statements);
      for (const other of simpler(item)) yield tree.with(index, other);
    }
    return;
  }
  if (VALUES_WITH_BINDS.some(([type]) => type === tree.type)) {
    yield { type: "number", pick: 1 };
    yield* Object.values(tree).filter((field) => field.type);
  }
  if (tree.last) yield { ...tree, last: null };
  for (const [key, field] of Object.entries(tree)) {
    for (const other of simpler(field)) yield { ...tree, [key]: other };
  }
}

class Programs extends fc.Arbitrary {
  generate(random) {
    return new fc.Value(programOf(random.nextInt()), undefined);
  }

  canShrinkWithoutContext() {
    return true;
  }

  shrink(program) {
    return fc.stream(simpler(program)).map((other) => new fc.Value(other, undefined));
  }
}

/** The same programs, for fast-check. */
export const programs = new Programs();
