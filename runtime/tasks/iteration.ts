// `for await` in an async block over Task. The loop is native, and so is its closing, which no stop
// interrupts. Only the wait for the next item is wrapped, so that a stop can end it.
import { closeMidRead } from "../sequences/async/reading.js";
import { destroy, isNodeStream } from "../sequences/async/node-streams.js";
import type { Fiber } from "./fiber.js";

type AnyIterator = Iterator<unknown> | AsyncIterator<unknown>;

export function stoppableIterable(fiber: Fiber, source: unknown): unknown {
  const fields = Object(source);
  const isAsync = fields[Symbol.asyncIterator] != null;
  // The loop itself throws for what is not iterable.
  if (!fiber.isExposed || !(isAsync || fields[Symbol.iterator])) return source;
  const iterator: AnyIterator = fields[isAsync ? Symbol.asyncIterator : Symbol.iterator]();
  const items = isAsync ? iterator : awaitingEach(iterator);

  let hasBeenRead = false;
  const next = (): Promise<unknown> => {
    const stop = fiber.checkpoint();
    if (stop) {
      if (!hasBeenRead && isNodeStream(source)) destroy(source);
      return Promise.resolve(iterator.return?.()).then(() => Promise.reject(stop));
    }
    hasBeenRead = true;
    return Promise.resolve(fiber.untilStopped(items.next())).then((step) => {
      if (!fiber.mustStop) return step;
      // A generator closes only after its next item, which may never come. So this is not awaited.
      closeMidRead(iterator);
      throw fiber.raiseStop();
    });
  };
  const finish = () => (items.return ? items.return() : { done: true });
  return { [Symbol.asyncIterator]: () => ({ next, return: finish }) };
}

/** As `for await` reads a sync iterator: each item is awaited. */
async function* awaitingEach(iterator: AnyIterator): AsyncGenerator<unknown> {
  // The cast is safe: only a sync iterator is passed.
  yield* { [Symbol.iterator]: () => iterator as Iterator<unknown> };
}
