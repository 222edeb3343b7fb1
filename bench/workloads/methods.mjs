import { monadic } from "monadic.macro";

const xs = Array.from({ length: 600 }, (_, i) => i);
const ys = Array.from({ length: 600 }, (_, i) => i + 1);

export const labelled = () =>
  monadic(() => {
    x: xs;
    y: ys;
    pure: x + y;
  })
    .filter((n) => n % 2 === 0)
    .map((n) => n * 3)
    .reduce((sum, n) => sum + n, 0);

export const peers = {
  "hand-written for…of"() {
    let sum = 0;
    for (const x of xs) for (const y of ys) if ((x + y) % 2 === 0) sum += (x + y) * 3;
    return sum;
  },
  "Array methods": () =>
    xs
      .flatMap((x) => ys.map((y) => x + y))
      .filter((n) => n % 2 === 0)
      .map((n) => n * 3)
      .reduce((sum, n) => sum + n, 0),
};
