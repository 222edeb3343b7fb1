import { Sequence } from "./sequence.js";

/** What every built-in iterator inherits: on newer engines, the iterator helpers. */
const iteratorPrototype: object = /* @__PURE__ */ (() =>
  Object.getPrototypeOf(Object.getPrototypeOf([].keys())))();

/**
 * A sequence whose size cannot change: fixed values, or else evenly spaced numbers. Knowing which
 * item is the last lets a search forget the source before running the rest, which is what keeps
 * tail calls in constant memory.
 */
export class Indexed<A> extends Sequence<A> {
  readonly "~seq" = "indexed";

  constructor(
    readonly size: number,
    private readonly values: readonly A[] | undefined,
    private readonly start: number,
    private readonly step: number,
  ) {
    super();
  }

  item(index: number): A {
    // The cast is safe: the index is below the size, and with no values `A` is `number`.
    return (this.values ? this.values[index] : this.start + index * this.step) as A;
  }

  [Symbol.iterator](): IterableIterator<A> {
    let index = 0;
    const iterator: IterableIterator<A> = Object.create(iteratorPrototype);
    iterator.next = () =>
      index < this.size
        ? { done: false, value: this.item(index++) }
        : { done: true, value: undefined };
    return iterator;
  }
}

/** For an array that no other code holds, such as a literal. */
export function fixed<A>(values: readonly A[]): Indexed<A> {
  return new Indexed(values.length, values, 0, 0);
}

export const nothing = /* @__PURE__ */ fixed<never>([]);
