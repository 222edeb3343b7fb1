/* eslint-disable no-labels, no-unused-labels, no-undef, no-unused-vars, no-unused-expressions */
import { monadic } from "monadic.macro";
import { range } from "monadic.macro/runtime";

export const pairs = (limit) =>
  monadic(() => {
    x: for (const _ of range(1, limit));
    y: for (const _ of range(1, x));
    guard: y % 2 === 1;
    pure: `${x}/${y}`;
  });
