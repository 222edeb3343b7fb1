import { monadic } from "monadic.macro";

export const labelsAt = (rate: number) =>
  monadic(() => {
    n: [1, 2];
    pure: `€${n * rate}`;
  }).toArray();
