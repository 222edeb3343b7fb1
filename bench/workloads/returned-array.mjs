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

const summary = (items) => [items.length, items[1234], items.at(-1)];

export const labelled = () => summary(sums(xs, ys).toArray());

export const peers = {
  "hand-written for…of"() {
    const items = [];
    for (const x of xs) for (const y of ys) items.push(x + y);
    return summary(items);
  },
  "Array methods": () => summary(xs.flatMap((x) => ys.map((y) => x + y))),
};
