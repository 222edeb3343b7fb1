// The checks that a method makes. Compiled loops that stand for a method make them too.
import { unexpected } from "../../core/errors.js";

export function checkCount(count: number, method: string): number {
  if (count >= 0) return count;
  throw new RangeError(`${method} needs a count of 0 or more.`);
}

export function nothingToReduce(): never {
  throw new TypeError("reduce of no items needs an initial value.");
}

/** What `new Map(items)` does with each item. */
export function setEntry(map: Map<unknown, unknown>, entry: readonly unknown[]): void {
  if (Object(entry) !== entry) throw unexpected("new Map", "a [key, value] entry", entry);
  map.set(entry[0], entry[1]);
}
