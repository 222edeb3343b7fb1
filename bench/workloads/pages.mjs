import { monadic } from "monadic.macro";

const PAGES = Array.from({ length: 200 }, (_, page) =>
  Array.from({ length: 100 }, (_, i) => ({ id: page * 100 + i, amount: i })),
);

async function* pages() {
  for (const page of PAGES) yield page;
}

export const labelled = () =>
  monadic(async () => {
    page: pages();
    row: page;
    guard: row.id % 2 === 0;
    pure: row.amount;
  }).reduce((sum, amount) => sum + amount, 0);

export const peers = {
  async "hand-written for await"() {
    let sum = 0;
    for await (const page of pages())
      for (const row of page) if (row.id % 2 === 0) sum += row.amount;
    return sum;
  },
};
