import { Sequence } from "./sequence.js";

/**
 * A sequence whose size cannot change: fixed values, or else evenly spaced numbers. Knowing which
 * item is the last lets a search forget the source before running the rest, which is what keeps
 * tail calls in constant memory.
 */
export class Indexed<A> extends Sequence<A> {
  constructor(
    readonly size: number,
    private readonly values: readonly A[] | undefined,
    private readonly start: number,
    private readonly step: number,
  ) {
    super();
  }

  item(index: number): A {
    // The index is below the size, and with no values `A` is `number`.
    return (this.values ? this.values[index] : this.start + index * this.step) as A;
  }

  [Symbol.iterator](): IterableIterator<A> {
    let index = 0;
    return {
      next: () =>
        index < this.size
          ? { done: false, value: this.item(index++) }
          : { done: true, value: undefined },
      [Symbol.iterator]() {
        return this;
      },
    };
  }
}

/** For an array that no other code holds, such as a literal. */
export function fixed<A>(values: readonly A[]): Indexed<A> {
  return new Indexed(values.length, values, 0, 0);
}
