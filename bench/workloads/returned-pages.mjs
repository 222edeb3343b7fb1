import { monadic } from "monadic.macro";
import { OTHER_CALLBACKS, runOtherWork } from "../other-work.mjs";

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

// The least that a library can do: plain loops that many callers share, with the callbacks passed in.
async function loopsThatCallBack(pages, f, add) {
  let total = 0;
  for await (const page of pages) {
    for (const row of page) if (row.id % 2 === 0) total = add(total, f(row));
  }
  return total;
}

for (let round = 0; round < 100; round++) {
  const [, f, add] = OTHER_CALLBACKS[round % 2];
  await loopsThatCallBack(pages(), f, add);
}

export const peers = {
  async "hand-written for await"() {
    let sum = 0;
    for await (const page of pages())
      for (const row of page) if (row.id % 2 === 0) sum += row.amount * 3;
    return sum;
  },
  "shared loops that call back": () =>
    loopsThatCallBack(
      pages(),
      (row) => row.amount * 3,
      (sum, amount) => sum + amount,
    ),
};
