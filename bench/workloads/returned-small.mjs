import { monadic } from "monadic.macro";
import { runOtherWork } from "../other-work.mjs";

await runOtherWork();

const orders = Array.from({ length: 20_000 }, (_, id) => ({
  lines: [1, 2, 3].map((n) => ({ price: n, count: (id + n) % 3 })),
  rates: [1, 2],
}));

const runAll = (arrayOf) => () => {
  let sum = 0;
  for (const order of orders) {
    const amounts = arrayOf(order);
    sum += amounts.length + amounts[0];
  }
  return sum;
};

const amountsOf = ({ lines, rates }) =>
  monadic(() => {
    line: lines;
    guard: line.count > 0;
    rate: rates;
    pure: line.price * rate;
  });

export const labelled = runAll((order) => amountsOf(order).toArray());

// The least that a lazy block can do: start a generator, which here never yields.
// eslint-disable-next-line require-yield
function* addAmounts(amounts, { lines, rates }) {
  for (let i = 0; i < lines.length; i++) {
    const line = lines[i];
    if (line.count > 0) for (let j = 0; j < rates.length; j++) amounts.push(line.price * rates[j]);
  }
}

export const peers = {
  "hand-written for…of": runAll(({ lines, rates }) => {
    const amounts = [];
    for (const line of lines)
      if (line.count > 0) for (const rate of rates) amounts.push(line.price * rate);
    return amounts;
  }),
  "the same loops in a generator": runAll((order) => {
    const amounts = [];
    addAmounts(amounts, order).next();
    return amounts;
  }),
  "Array methods": runAll(({ lines, rates }) =>
    lines.filter((line) => line.count > 0).flatMap((line) => rates.map((r) => line.price * r)),
  ),
};
