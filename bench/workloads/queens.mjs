import { monadic } from "monadic.macro";
import { range } from "monadic.macro/runtime";

function isSafe(columns, column) {
  for (let row = 0; row < columns.length; row++) {
    const distance = Math.abs(columns[row] - column);
    if (distance === 0 || distance === columns.length - row) return false;
  }
  return true;
}

export const typed = () =>
  monadic(function* ($) {
    let columns = [];
    for (let row = 0; row < 8; row++) {
      const column = yield* $(range(8));
      yield* $.guard(isSafe(columns, column));
      columns = [...columns, column];
    }
    return columns;
  }).toArray();

export const labelled = () =>
  monadic(() => {
    let columns = [];
    for (let row = 0; row < 8; row++) {
      column: range(8);
      guard: isSafe(columns, column);
      columns = [...columns, column];
    }
    pure: columns;
  }).toArray();

function place(columns, solutions) {
  if (columns.length === 8) solutions.push(columns);
  else
    for (let column = 0; column < 8; column++)
      if (isSafe(columns, column)) place([...columns, column], solutions);
  return solutions;
}

export const peers = { "hand-written recursion": () => place([], []) };
