import { monadic } from "monadic.macro";
import { runOtherWork } from "../other-work.mjs";

await runOtherWork();

const PAGES = Array.from({ length: 200 }, (_, page) =>
  Array.from({ length: 100 }, (_, i) => ({ id: page * 100 + i, amount: i })),
);

async function* pages() {
  for (const page of PAGES) yield page;
}

const evenRows = (pages) =>
  monadic(async () => {
    page: pages;
    row: page;
    guard: row.id % 2 === 0;
    pure: row;
  });

export const labelled = () =>
  evenRows(pages())
    .map((row) => row.amount * 3)
    .reduce((sum, amount) => sum + amount, 0);

export const peers = {
  async "hand-written for await"() {
    let sum = 0;
    for await (const page of pages())
      for (const row of page) if (row.id % 2 === 0) sum += row.amount * 3;
    return sum;
  },
};
