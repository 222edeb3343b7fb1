import type { AsyncSeq } from "../async-seq.js";
import { checkCallback } from "../core/checks.js";
import { nothingToReduce } from "./arguments.js";
import { asyncSearch } from "./async-search.js";
import { type Callback, Chained } from "./chained.js";
import type { AsyncKind, Method, Pipe, Step } from "./pipe.js";
import type { SeqSource } from "./sources.js";

/** What an async `monadic` block can bind. As in `for await`, promised items are awaited. */
export type AsyncSeqSource<A> = AsyncIterable<A> | SeqSource<A | PromiseLike<A>>;

export abstract class AsyncSequence<A> extends Chained<A, AsyncSeq<never>> implements AsyncSeq<A> {
  abstract [Symbol.asyncIterator](): AsyncIterableIterator<A>;

  get [Symbol.toStringTag](): string {
    return "AsyncSeq";
  }

  async toArray(): Promise<A[]> {
    const items: A[] = [];
    for await (const item of this) items.push(item);
    return items;
  }

  async forEach(f: Callback<A>): Promise<void> {
    let index = 0;
    for await (const item of this) await f(item, index++);
  }

  reduce(f: (accumulator: A, item: A, index: number) => A | PromiseLike<A>): Promise<A>;
  reduce<B>(
    f: (accumulator: B, item: A, index: number) => B | PromiseLike<B>,
    initial: B,
  ): Promise<B>;
  async reduce<B>(
    f: (accumulator: B, item: A, index: number) => B | PromiseLike<B>,
    ...initial: B[]
  ): Promise<B> {
    // Read only once it is set. With no initial value, the overloads make `B` the items' type.
    let accumulator = initial[0] as B;
    let started = initial.length > 0;
    let index = 0;
    for await (const item of this) {
      accumulator = started ? await f(accumulator, item, index) : (item as A & B);
      started = true;
      index++;
    }
    return started ? accumulator : nothingToReduce();
  }

  async first(): Promise<A | undefined> {
    for await (const item of this) return item;
    return undefined;
  }

  find(test: Callback<A>): Promise<A | undefined> {
    return this.filter(checkCallback(test, "find")).first();
  }

  some(test: Callback<A>): Promise<boolean> {
    return this.filter(checkCallback(test, "some"))
      .map(() => true)
      .first()
      .then(Boolean);
  }

  every(test: Callback<A>): Promise<boolean> {
    checkCallback(test, "every");
    return this.some(async (item, index) => !(await test(item, index))).then((missed) => !missed);
  }

  protected pipe(kind: Method, source: unknown, f: Callback<A>): AsyncSeq<never> {
    return new AsyncPiped(kind, source, f);
  }
}

export class AsyncPiped<A> extends AsyncSequence<A> implements Pipe {
  readonly "~asyncSeq": AsyncKind;
  readonly f: Step;

  constructor(
    kind: AsyncKind,
    readonly source: unknown,
    f?: (item: never, index: number) => unknown,
  ) {
    super();
    this["~asyncSeq"] = kind;
    // `f` is given only the items of its own source, and only `pass` has none.
    this.f = f as Step;
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<A> {
    // The public signatures tie `A` to what `f` gives.
    return asyncSearch(this) as AsyncIterableIterator<A>;
  }
}

class AsyncGenerated<A> extends AsyncSequence<A> {
  constructor(private readonly generate: () => AsyncIterableIterator<A>) {
    super();
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<A> {
    const { generate } = this;
    return generate();
  }
}

export function asyncSeq<A>(generate: () => AsyncIterableIterator<A>): AsyncSeq<A> {
  return new AsyncGenerated(generate);
}
