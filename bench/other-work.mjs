// A real program runs many blocks and callbacks through the runtime's one copy of each method, so
// the engine cannot specialise that code for any of them. The `returned` workloads run these first.
import { monadic } from "monadic.macro";
import { Option } from "monadic.macro/runtime";

const people = Array.from({ length: 40 }, (_, id) => ({ id, name: `p${id}`, tags: ["a", "bc"] }));
const SOURCES = [
  [1, 2, 3],
  [0.5, 1.5, 2.5],
  ["x", "y"],
  new Array(3).fill(7),
  new Array(2).fill("z"),
  Object.freeze([8, 9]),
  new Set([4, 5]),
  "abc",
  Option.some(6),
];

const BLOCKS = [
  (source) =>
    monadic(() => {
      item: source;
      pure: item;
    }),
  (source) =>
    monadic(() => {
      person: people;
      item: source;
      pure: `${person.name}${item}`;
    }),
  (source) =>
    monadic(() => {
      item: source;
      person: people;
      guard: person.id % 3;
      pure: [item];
    }),
  (source) =>
    monadic(() => {
      person: people;
      tag: person.tags;
      _: source;
      pure: ({ tag });
    }),
  (source) =>
    monadic(() => {
      _: source;
      person: people;
      pure: person.id / 7;
    }),
];

const ASYNC_BLOCKS = [
  (source) =>
    monadic(async () => {
      item: source;
      pure: item;
    }),
  (source) =>
    monadic(async () => {
      person: people;
      item: source;
      pure: `${person.name}${item}`;
    }),
  (source) =>
    monadic(async () => {
      item: later(source);
      person: people;
      pure: [item, person];
    }),
  (source) =>
    monadic(async () => {
      person: people;
      tag: person.tags;
      _: source;
      pure: ({ tag });
    }),
  (source) =>
    monadic(async () => {
      _: source;
      person: people;
      pure: person.id / 7;
    }),
];

async function* later(item) {
  yield item;
}

const READERS = [
  (m) => m.toArray(),
  (m) =>
    m
      .filter((x) => x !== 2)
      .map((x) => [x])
      .reduce((n, x) => n + x.length, 0),
  (m) =>
    m
      .map((x) => typeof x)
      .filter((type) => type !== "string")
      .reduce((a, b) => a + b, ""),
  (m) =>
    m
      .map((x, i) => i / 2)
      .filter((n) => n > 1)
      .reduce((a, b) => Math.max(a, b), 0),
  (m) =>
    m
      .filter((x, i) => i % 2)
      .map((x) => ({ x }))
      .take(5)
      .toArray(),
  (m) =>
    m
      .drop(1)
      .map(Boolean)
      .forEach(() => {}),
  (m) => m.takeWhile((x, i) => i < 9).find((x) => x === 3),
];

/** Tests, maps and sums, for a hand-written peer to be called with before it is timed. */
export const OTHER_CALLBACKS = [
  [() => true, () => 1, (a, b) => a + b],
  [() => true, () => 2, (a, b) => a - b],
];

export async function runOtherWork() {
  for (let round = 0; round < 10; round++) {
    for (const source of SOURCES) {
      for (const block of [...BLOCKS, ...ASYNC_BLOCKS]) {
        for (const read of READERS) await read(block(source));
      }
      for (const block of BLOCKS) Array.from(block(source));
    }
  }
}
