import type { Dictionary } from "../core/dictionary.js";
import { eachOpened } from "./each.js";

interface AsyncPosition {
  readonly value?: unknown;
  next(): Promise<AsyncPosition | undefined>;
}

/** `each` for a `for await` loop. */
export function eachAsync(
  M: Dictionary,
  items: AsyncIterable<unknown> | Iterable<unknown>,
  first: (start: AsyncPosition) => unknown,
): unknown {
  const iterator = awaited(items);
  const position = (value?: unknown): AsyncPosition => {
    let following: Promise<AsyncPosition | undefined> | undefined;
    const read = () =>
      iterator.next().then((step) => (step.done ? undefined : position(step.value)));
    return { value, next: () => (following ??= read()) };
  };
  return eachOpened(M, { start: position, close: () => iterator.return() }, first);
}

async function* awaited(
  items: AsyncIterable<unknown> | Iterable<unknown>,
): AsyncGenerator<unknown, void> {
  for await (const item of items) yield item;
}
