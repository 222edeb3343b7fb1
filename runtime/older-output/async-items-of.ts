import { asyncIterableOf, isAsyncIterable, syncItemsOf } from "../sequences/async/sources.js";

/** A source for `for await`, which is how code compiled by 0.1 reads one. */
export function asyncItemsOf(source: unknown, bind?: string): AsyncIterable<unknown> {
  return isAsyncIterable(source) ? asyncIterableOf(source) : awaitEach(syncItemsOf(source, bind));
}

/** Unlike `for await` on older engines, this closes `items` when one of them rejects. */
async function* awaitEach(items: Iterable<unknown>): AsyncGenerator<unknown, void> {
  for (const item of items) yield item;
}
