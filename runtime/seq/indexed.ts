import { Sequence } from "./sequence.js";

/**
 * A sequence whose size cannot change. Knowing which item is the last lets a search forget the
 * source before running the rest, which is what keeps tail calls in constant memory.
 */
export class Indexed<A> extends Sequence<A> {
  constructor(
    readonly size: number,
    readonly item: (index: number) => A,
  ) {
    super();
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
export function fixed<A>(items: readonly A[]): Indexed<A> {
  // Only indexes below the length are asked for.
  return new Indexed(items.length, (index) => items[index] as A);
}
