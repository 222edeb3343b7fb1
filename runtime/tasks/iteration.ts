// `for await` in an async block over Task. The loop is native, and so is its closing, which no stop
// interrupts. Only the wait for the next item is wrapped, so that a stop can end it.
import type { Failure } from "../action/action.js";
import { raise } from "../core/errors.js";
import { closeMidRead } from "../sequences/async/reading.js";
import { destroy, isNodeStream } from "../sequences/async/node-streams.js";
import type { Fiber } from "./fiber.js";

type Items = Iterable<unknown> | AsyncIterable<unknown>;

/**
 * A sync iterable stays one, so that the engine itself awaits each item, and decides whether one that
 * rejects closes the iterator. A stop in the middle of a read waits for what `whileClosing` gives.
 */
export function stoppableIterable(
  fiber: Fiber,
  source: unknown,
  whileClosing?: (closing: Promise<unknown>) => Promise<unknown>,
): Items {
  const fields = Object(source);
  const isAsync = fields[Symbol.asyncIterator] != null;
  const key = isAsync ? Symbol.asyncIterator : Symbol.iterator;
  // The cast is safe: the loop itself throws for what is not iterable.
  if (!fiber.isExposed || !fields[key]) return source as Items;
  const iterator = fields[key]();
  const { next: read } = iterator;
  let hasBeenRead = false;
  let isClosed = false;

  const closeThenThrow = async (stop: Failure): Promise<never> => {
    isClosed = true;
    if (!hasBeenRead && isAsync && isNodeStream(source)) destroy(source);
    await iterator.return?.();
    throw stop;
  };

  const unlessStopped = (pending: unknown): Promise<unknown> =>
    Promise.resolve(fiber.untilStopped(pending)).then((answer) => {
      if (!fiber.mustStop) return answer;
      isClosed = true;
      // A generator closes only after its next item, which may never come.
      const closing = closeMidRead(iterator);
      const leave = () => raise(fiber.raiseStop());
      return whileClosing ? whileClosing(closing).then(leave) : leave();
    });

  const next = (): unknown => {
    const stop = fiber.checkpoint();
    if (stop) return isAsync ? closeThenThrow(stop) : { value: closeThenThrow(stop) };
    hasBeenRead = true;
    const step = read.call(iterator);
    if (isAsync) return unlessStopped(step);
    // The loop throws for a step that is no object.
    if (Object(step) !== step) return step;
    const { done, value } = step;
    // The loop awaits the last step's value too, but the iterator is then not to be closed.
    return { done, value: done ? fiber.untilStopped(value) : unlessStopped(value) };
  };
  const close = () => (iterator.return && !isClosed ? iterator.return() : { done: true });
  // The cast is safe: `key` is the symbol of the protocol that `next` follows.
  return { [key]: () => ({ next, return: close }) } as unknown as Items;
}
