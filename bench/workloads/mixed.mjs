// Small blocks over many kinds of source and several monads, sharing the runtime's code as they
// would in an app.
import { mdo, monadic } from "monadic.macro";
import { Nullable, Option, range, Result, State } from "monadic.macro/runtime";

const orders = Array.from({ length: 2000 }, (_, id) => ({
  id,
  lines: [1, 2, 3, 4].map((n) => ({ price: n + 0.5, count: (id + n) % 3 })),
  tags: new Set(["new", id % 2 ? "gift" : "bulk"]),
  taxes: new Map([
    ["state", 2],
    ["city", id % 4],
  ]),
  customer: id % 5 ? { address: id % 3 ? { zip: `${id}` } : null } : null,
}));

const positive = (n) => (n > 0 ? Result.ok(n) : Result.err("not positive"));
const even = (n) => (n % 2 ? Option.none : Option.some(n));

function sum(items) {
  let total = 0;
  for (const item of items) total += item;
  return total;
}

const runAll = (steps) => () => sum(orders.map((order) => sum(steps.map((step) => step(order)))));

export const labelled = runAll([
  ({ lines }) =>
    sum(
      monadic(() => {
        line: lines;
        _: range(line.count);
        pure: line.price;
      }),
    ),
  ({ tags }) =>
    sum(
      monadic(() => {
        tag: tags;
        letter: tag;
        guard: letter > "h";
        pure: 1;
      }),
    ),
  ({ taxes }) =>
    monadic(() => {
      _: for (const [, rate] of taxes);
      half: even(rate);
      pure: half / 2;
    }).reduce((a, b) => a + b, 0),
  ({ customer }) =>
    mdo(Nullable, () => {
      found: customer;
      address: found.address;
      pure: address.zip.length;
    }) ?? 0,
  ({ lines }) =>
    mdo(Result, () => {
      let units = 0;
      for (const line of lines.slice(0, 2)) {
        count: positive(line.count);
        units += count;
      }
      pure: units;
    }).value ?? 0,
  ({ id }) =>
    State.run(
      mdo(State, () => {
        seen: State.get();
        _: State.put(seen + id);
        pure: seen;
      }),
      1,
    )[1],
]);

export const typed = runAll([
  ({ lines }) =>
    sum(
      monadic(function* ($) {
        const line = yield* $(lines);
        yield* $(range(line.count));
        return line.price;
      }),
    ),
  ({ tags }) =>
    sum(
      monadic(function* ($) {
        const letter = yield* $(yield* $(tags));
        yield* $.guard(letter > "h");
        return 1;
      }),
    ),
  ({ taxes }) =>
    monadic(function* ($) {
      const [, rate] = yield* $(taxes);
      return (yield* $(even(rate))) / 2;
    }).reduce((a, b) => a + b, 0),
  ({ customer }) =>
    mdo(Nullable, function* ($) {
      const found = yield* $(customer);
      return (yield* $(found.address)).zip.length;
    }) ?? 0,
  ({ lines }) =>
    mdo(Result, function* ($) {
      let units = 0;
      for (const line of lines.slice(0, 2)) units += yield* $(positive(line.count));
      return units;
    }).value ?? 0,
  ({ id }) =>
    State.run(
      mdo(State, function* ($) {
        const seen = yield* $(State.get());
        yield* $(State.put(seen + id));
        return seen;
      }),
      1,
    )[1],
]);

const byHand = [
  ({ lines }) => {
    let total = 0;
    for (const line of lines) for (let i = 0; i < line.count; i++) total += line.price;
    return total;
  },
  ({ tags }) => {
    let total = 0;
    for (const tag of tags) for (const letter of tag) if (letter > "h") total++;
    return total;
  },
  ({ taxes }) => {
    let total = 0;
    for (const [, rate] of taxes) total += (even(rate).value ?? 0) / 2;
    return total;
  },
  ({ customer }) => customer?.address?.zip.length ?? 0,
  ({ lines }) => {
    let units = 0;
    for (const line of lines.slice(0, 2)) {
      const count = positive(line.count);
      if (!count.ok) return 0;
      units += count.value;
    }
    return units;
  },
  ({ id }) => 1 + id,
];

function* prices(lines) {
  for (const line of lines) for (let i = 0; i < line.count; i++) yield line.price;
}

function* lateLetters(tags) {
  for (const tag of tags) for (const letter of tag) if (letter > "h") yield 1;
}

export const peers = {
  "hand-written loops and ifs": runAll(byHand),
  // The first two blocks are handed to `sum`, so they must be lazy. This is what that costs alone.
  "hand-written, with two generators": runAll([
    ({ lines }) => sum(prices(lines)),
    ({ tags }) => sum(lateLetters(tags)),
    ...byHand.slice(2),
  ]),
  "Array methods and flatMap": runAll([
    ({ lines }) =>
      sum(lines.flatMap((line) => Array.from({ length: line.count }, () => line.price))),
    ({ tags }) =>
      sum([...tags].flatMap((tag) => [...tag].filter((letter) => letter > "h").map(() => 1))),
    ({ taxes }) =>
      sum(
        [...taxes]
          .map(([, rate]) => even(rate))
          .flatMap((half) => (half.some ? [half.value / 2] : [])),
      ),
    ({ customer }) =>
      Nullable.flatMap(customer, (found) =>
        Nullable.map(found.address, (address) => address.zip.length),
      ) ?? 0,
    ({ lines }) =>
      lines
        .slice(0, 2)
        .reduce(
          (m, line) =>
            Result.flatMap(m, (units) =>
              Result.map(positive(line.count), (count) => units + count),
            ),
          Result.ok(0),
        ).value ?? 0,
    ({ id }) =>
      State.run(
        State.flatMap(State.get(), (seen) => State.map(State.put(seen + id), () => seen)),
        1,
      )[1],
  ]),
};
