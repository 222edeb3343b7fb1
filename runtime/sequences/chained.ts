import { checkCallback } from "../core/checks.js";
import { checkCount } from "./arguments.js";
import type { Method } from "./pipe.js";

export type Callback<A, B = unknown> = (item: A, index: number) => B;

/**
 * The methods that give another sequence, which are the same for `Seq` and `AsyncSeq`. Each
 * gives an `S`, a sequence of `never`, and the public interfaces say of what it really is.
 */
export abstract class Chained<A, S> {
  protected abstract pipe(kind: Method, source: unknown, f: Callback<A>): S;

  map(f: Callback<A>): S {
    return this.pipe("map", this, f);
  }

  filter(test: Callback<A>): S {
    return this.pipe("filter", this, test);
  }

  flatMap(f: Callback<A>): S {
    return this.pipe("flatMap", this, checkCallback(f, "flatMap"));
  }

  takeWhile(test: Callback<A>): S {
    return this.pipe("takeWhile", this, test);
  }

  take(count: number): S {
    // The item after the last is never computed, so taking none does not start the source.
    const source = checkCount(count, "take") < 1 ? [] : this;
    return this.pipe("takeUntil", source, (_, index) => index + 2 > count);
  }

  drop(count: number): S {
    checkCount(count, "drop");
    return this.filter((_, index) => index + 1 > count);
  }
}
