import { monadic } from "monadic.macro";

const pairs = (xs: number[]): Iterable<string> =>
  monadic(() => {
    x: xs;
    y: [1, 2] as const;
    guard: y % 2 === 1;
    pure: `${x}/${y}`;
  });

console.log([...pairs([2, 3])].join(" "));
