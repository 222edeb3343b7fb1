import { checkCount } from "./arguments.js";
import type { Method } from "./pipe.js";

export type Callback<A, B = unknown> = (item: A, index: number) => B;

/**
 * The methods that give another sequence, which are the same for `Seq` and `AsyncSeq`. Each
 * gives an `S`, a sequence of `never`, and the public interfaces say of what it really is.
 */
export abstract class Chained<A, S> {
  /** Throws, in the name of the method, unless `f` is a function. */
  protected abstract pipe(kind: Method, f: Callback<A>): S;

  /** A sequence with no items, which closes any iterator that this one holds open. */
  protected abstract closed(): S;

  map(f: Callback<A>): S {
    return this.pipe("map", f);
  }

  filter(test: Callback<A>): S {
    return this.pipe("filter", test);
  }

  flatMap(f: Callback<A>): S {
    return this.pipe("flatMap", f);
  }

  takeWhile(test: Callback<A>): S {
    return this.pipe("takeWhile", test);
  }

  take(count: number): S {
    // The item after the last is never computed, so taking none does not start the source.
    if (checkCount(count, "take") < 1) return this.closed();
    // True of the last item that is wanted: one more would be too many, even if `count` is a fraction.
    return this.pipe("takeUntil", (_, index) => index + 2 > count);
  }

  drop(count: number): S {
    checkCount(count, "drop");
    return this.filter((_, index) => index + 1 > count);
  }
}
