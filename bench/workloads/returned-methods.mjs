import { monadic } from "monadic.macro";
import { runOtherWork } from "../other-work.mjs";

await runOtherWork();

const xs = Array.from({ length: 600 }, (_, i) => i);
const ys = Array.from({ length: 600 }, (_, i) => i + 1);

const sums = (xs, ys) =>
  monadic(() => {
    x: xs;
    y: ys;
    pure: x + y;
  });

const total = (items) =>
  items
    .filter((n) => n % 2 === 0)
    .map((n) => n * 3)
    .reduce((sum, n) => sum + n, 0);

export const labelled = () => total(sums(xs, ys));

export const peers = {
  "hand-written for…of"() {
    let sum = 0;
    for (const x of xs) for (const y of ys) if ((x + y) % 2 === 0) sum += (x + y) * 3;
    return sum;
  },
  "Array methods": () => total(xs.flatMap((x) => ys.map((y) => x + y))),
};
