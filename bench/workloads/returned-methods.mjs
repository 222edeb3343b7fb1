import { monadic } from "monadic.macro";
import { OTHER_CALLBACKS, runOtherWork } from "../other-work.mjs";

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

// The least that a library can do: plain loops that many callers share, with the callbacks passed in.
function loopsThatCallBack(xs, ys, test, f, add) {
  let total = 0;
  for (let i = 0; i < xs.length; i++) {
    for (let j = 0; j < ys.length; j++) {
      const n = xs[i] + ys[j];
      if (test(n)) total = add(total, f(n));
    }
  }
  return total;
}

for (let round = 0; round < 100; round++)
  loopsThatCallBack([1], [2, 3], ...OTHER_CALLBACKS[round % 2]);

export const peers = {
  "hand-written for…of"() {
    let sum = 0;
    for (const x of xs) for (const y of ys) if ((x + y) % 2 === 0) sum += (x + y) * 3;
    return sum;
  },
  "shared loops that call back": () =>
    loopsThatCallBack(
      xs,
      ys,
      (n) => n % 2 === 0,
      (n) => n * 3,
      (sum, n) => sum + n,
    ),
  "Array methods": () => total(xs.flatMap((x) => ys.map((y) => x + y))),
};
