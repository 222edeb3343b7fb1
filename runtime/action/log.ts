import type { Monoid } from "../monoid.js";

/**
 * A Writer's output so far, newest first. Neighbours that hold equally many entries are joined,
 * like carries in a binary counter, so a copying `concat` copies each entry only log n times and
 * the list stays short. Links are never changed, so branches can share them.
 */
export type Log<W> =
  { readonly output: W; readonly count: number; readonly earlier: Log<W> } | undefined;

export function append<W>(monoid: Monoid<W>, log: Log<W>, output: W): Log<W> {
  let count = 1;
  for (; log?.count === count; log = log.earlier) {
    output = monoid.concat(log.output, output);
    count *= 2;
  }
  return { output, count, earlier: log };
}

export function total<W>(monoid: Monoid<W>, log: Log<W>): W {
  let output = monoid.empty();
  for (; log; log = log.earlier) output = monoid.concat(log.output, output);
  return output;
}
