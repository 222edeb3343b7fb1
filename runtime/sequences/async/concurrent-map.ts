// `AsyncSeq`'s `.map(f, { concurrency })`. A queue holds the calls whose results the reader has yet
// to finish with. The source is read while the queue has room, and the reader waits for its head.
import type { Step } from "../shared/methods.js";
import { warnings } from "../shared/warnings.js";
import { closeAllAsync } from "./cursor.js";
import { type AsyncReading, closeMidRead, CLOSING_TIMEOUT } from "./reading.js";

export async function* mapConcurrently(
  source: AsyncIterable<unknown>,
  f: Step,
  concurrency: number,
  reading: AsyncReading,
): AsyncGenerator<unknown, void> {
  reading.hasStarted = true;
  const iterator = source[Symbol.asyncIterator]();
  const queue: Promise<unknown>[] = [];
  let pendingRead: Promise<void> | undefined;
  let startsMore = true;
  let index = 0;

  function enqueue(result: Promise<unknown>): void {
    queue.push(result);
    // The reader meets the failure in its turn, unless it has stopped by then.
    result.catch(() => (startsMore = false));
    warnings?.watchConcurrentCall(result);
  }

  function readIfRoom(): void {
    if (pendingRead || !startsMore || queue.length + 1 > concurrency) return;
    if (reading.isInterrupted) return;
    reading.waitingFor = iterator;
    pendingRead = iterator.next().then(({ done, value }) => {
      pendingRead = reading.waitingFor = undefined;
      if (done || reading.isInterrupted) startsMore = false;
      if (startsMore) start(value);
    }, fail);
  }

  function start(item: unknown): void {
    try {
      enqueue(Promise.resolve(f(item, index++)));
    } catch (error) {
      return fail(error);
    }
    // A call that has failed at once is heard of first.
    void Promise.resolve().then(readIfRoom);
  }

  function fail(error: unknown): void {
    pendingRead = undefined;
    startsMore = false;
    enqueue(Promise.reject(error));
  }

  let isFailing = false;
  try {
    for (; ; queue.shift()) {
      readIfRoom();
      if (queue.length === 0) await pendingRead;
      if (queue.length === 0) return;
      yield queue[0];
    }
  } catch (error) {
    isFailing = true;
    throw error;
  } finally {
    startsMore = false;
    const close = () => (pendingRead ? closeMidRead(iterator) : iterator.return?.());
    const closing = closeAllAsync([{ close }], isFailing);
    // If nothing waits for it, nobody is left to hear of its failure.
    closing.catch(() => {});
    if (!pendingRead || (await endsWithin(pendingRead, CLOSING_TIMEOUT))) await closing;
  }
}

function endsWithin(read: Promise<void>, milliseconds: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds, false);
    void read.then(() => {
      clearTimeout(timer);
      resolve(true);
    });
  });
}
