// A monad of your own: a distribution is a list of values, each with its chance.
import { mdo } from "monadic.macro";

const Chance = {
  pure: (value) => [{ value, chance: 1 }],
  flatMap: (m, f) =>
    m.flatMap((first) =>
      f(first.value).map(({ value, chance }) => ({ value, chance: chance * first.chance })),
    ),
  empty: () => [],
};

const anyOf = (values) => values.map((value) => ({ value, chance: 1 / values.length }));
const total = (m) => m.reduce((sum, { chance }) => sum + chance, 0);
const percent = (m) => Math.round((100 * total(m.filter(({ value }) => value))) / total(m));

const DOORS = [1, 2, 3];

// The Monty Hall game: does switching win, given that the opened door hid no prize?
const switching = (hostKnows) =>
  mdo(Chance, function* ($) {
    const prize = yield* $(anyOf(DOORS));
    const pick = yield* $(anyOf(DOORS));
    const opened = yield* $(
      anyOf(DOORS.filter((door) => door !== pick && !(hostKnows && door === prize))),
    );
    yield* $.guard(opened !== prize);
    return pick !== prize;
  });

console.log(`The host knows: switching wins ${percent(switching(true))}%`);
console.log(`The host guesses: switching wins ${percent(switching(false))}%`);
