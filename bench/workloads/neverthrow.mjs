import { mdo } from "monadic.macro";
import { Neverthrow } from "monadic.macro/neverthrow";
import { err, ok, safeTry } from "neverthrow";

const carts = Array.from({ length: 20_000 }, (_, id) =>
  [1, 2, 3, 4, 5].map((n) => (n === 3 && id % 10 === 0 ? 0 : n)),
);

const positive = (n) => (n > 0 ? ok(n) : err("not positive"));

const runAll = (block) => () => {
  let sum = 0;
  for (const cart of carts) sum += block(cart).value ?? -1;
  return sum;
};

export const labelled = runAll((cart) =>
  mdo(Neverthrow, () => {
    let total = 0;
    for (const line of cart) {
      count: positive(line);
      total += count;
    }
    pure: total;
  }),
);

export const peers = {
  "hand-written ifs": runAll((cart) => {
    let total = 0;
    for (const line of cart) {
      const count = positive(line);
      if (count.isErr()) return count;
      total += count.value;
    }
    return ok(total);
  }),
  "neverthrow safeTry": runAll((cart) =>
    safeTry(function* () {
      let total = 0;
      for (const line of cart) total += yield* positive(line);
      return ok(total);
    }),
  ),
};
