/** How a Writer joins its output. `concat` must be associative and leave its arguments alone. */
export interface Monoid<W> {
  empty(): W;
  concat(first: W, second: W): W;
}

export const Monoid: {
  readonly string: Monoid<string>;
  /** Name the items' type where it is used: `Writer<string[]>(Monoid.array)`. */
  readonly array: { empty<T>(): T[]; concat<T>(first: T[], second: T[]): T[] };
  readonly sum: Monoid<number>;
} = {
  string: { empty: () => "", concat: (first, second) => first + second },
  array: { empty: () => [], concat: (first, second) => first.concat(second) },
  sum: { empty: () => 0, concat: (first, second) => first + second },
};
