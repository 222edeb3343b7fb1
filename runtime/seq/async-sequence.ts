import { wrongKind } from "../errors.js";
import type { AsyncSeq } from "./async-seq.js";
import { checkCount, nothingToReduce } from "./sequence.js";
import { isSource, itemsOf, type SeqSource } from "./sources.js";

/** What an async `monadic` block can bind. As in `for await`, promised items are awaited. */
export type AsyncSeqSource<A> = AsyncIterable<A> | SeqSource<A | PromiseLike<A>>;

type Callback<A, B = unknown> = (item: A, index: number) => B;

export abstract class AsyncSequence<A> implements AsyncSeq<A> {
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
    let index = 0;
    for await (const item of this) {
      accumulator =
        index > 0 || initial.length > 0 ? await f(accumulator, item, index) : (item as A & B);
      index++;
    }
    return index > 0 || initial.length > 0 ? accumulator : nothingToReduce();
  }

  async first(): Promise<A | undefined> {
    for await (const item of this) return item;
    return undefined;
  }

  take(count: number): AsyncSeq<A> {
    checkCount(count);
    return asyncSeq(() => take(this, count));
  }

  takeWhile(test: Callback<A>): AsyncSeq<A> {
    return asyncSeq(() => select(this, test, true));
  }

  map<B>(f: Callback<A, B | PromiseLike<B>>): AsyncSeq<B> {
    return asyncSeq(() => map(this, f));
  }

  filter(test: Callback<A>): AsyncSeq<A> {
    return asyncSeq(() => select(this, test, false));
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

export function isAsyncIterable(source: unknown): source is AsyncIterable<unknown> {
  // Every value but null and undefined can be asked for a property.
  return (
    typeof (source as AsyncIterable<unknown> | undefined)?.[Symbol.asyncIterator] === "function"
  );
}

export function isAsyncSource(source: unknown): boolean {
  return isAsyncIterable(source) || isSource(source);
}

export function asyncItemsOf<A>(source: AsyncSeqSource<A>, bind?: string): AsyncIterable<A> {
  if (isAsyncIterable(source)) return source;
  if (!isSource(source)) {
    throw wrongKind("an iterable, an async iterable, an Option or a Result", source, bind);
  }
  return awaitEach(itemsOf(source));
}

/** Unlike `for await` on older engines, this closes `items` when one of them rejects. */
async function* awaitEach<A>(items: Iterable<A | PromiseLike<A>>): AsyncGenerator<A, void> {
  for (const item of items) yield item;
}

async function* take<A>(items: AsyncIterable<A>, count: number): AsyncGenerator<A, void> {
  if (count < 1) return;
  for await (const item of items) {
    yield item;
    if (--count < 1) return;
  }
}

async function* map<A, B>(
  items: AsyncIterable<A>,
  f: Callback<A, B | PromiseLike<B>>,
): AsyncGenerator<B, void> {
  let index = 0;
  for await (const item of items) yield f(item, index++);
}

async function* select<A>(
  items: AsyncIterable<A>,
  test: Callback<A>,
  stopAtMiss: boolean,
): AsyncGenerator<A, void> {
  let index = 0;
  for await (const item of items) {
    if (await test(item, index++)) yield item;
    else if (stopAtMiss) return;
  }
}
