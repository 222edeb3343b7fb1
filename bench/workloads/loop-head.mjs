import { monadic } from "monadic.macro";

const xs = Array.from({ length: 600 }, (_, i) => i);
const ys = Array.from({ length: 600 }, (_, i) => i + 1);

export function labelled() {
  let sum = 0;
  for (const item of monadic(() => {
    x: xs;
    y: ys;
    guard: (x + y) % 2 === 0;
    pure: x + y;
  })) {
    sum += item;
  }
  return sum;
}

export const peers = {
  "hand-written for…of"() {
    let sum = 0;
    for (const x of xs) for (const y of ys) if ((x + y) % 2 === 0) sum += x + y;
    return sum;
  },
};
