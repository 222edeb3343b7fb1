import type { AsyncReading } from "./async-reading.js";
import { asyncCursorOf } from "./async-sources.js";
import { AsyncCursor, closeAll, closeAllAsync, type Cursor } from "./cursor.js";
import { closeHeld, closeHeldAsync } from "./held.js";
import { cursorOf } from "./sources.js";

/** Opens the sources in order. When one ends, or the reader stops, the others are closed, last first. */
export function zip(sources: readonly unknown[]): Generator<unknown, void> {
  const generator = tuples(sources);
  // Into its `try`, so that it closes the sources even if `return` is called before the first `next`.
  generator.next();
  return generator;
}

function* tuples(sources: readonly unknown[]): Generator<unknown, void> {
  const cursors: Cursor[] = [];
  const unopened = { close: () => closeHeld(sources.slice(cursors.length)) };
  let isFailing = false;
  try {
    // This one is for `zip`.
    yield;
    for (const source of sources) cursors.push(cursorOf(source));
    while (cursors.length > 0 && cursors.every((cursor) => cursor.next())) {
      yield cursors.map((cursor) => cursor.value);
    }
  } catch (error) {
    isFailing = true;
    throw error;
  } finally {
    closeAll([...cursors, unopened], isFailing);
  }
}

/** `zip`, waiting for one source at a time. */
export async function* asyncZip(
  sources: readonly unknown[],
  reading: AsyncReading,
): AsyncGenerator<unknown[], void> {
  reading.hasStarted = true;
  const cursors: Cursor[] = [];
  const unopened = { close: () => closeHeldAsync(sources.slice(cursors.length)) };
  let isFailing = false;
  try {
    for (const source of sources) cursors.push(asyncCursorOf(source));
    while (cursors.length > 0) {
      const items = [];
      for (const cursor of cursors) {
        if (reading.isInterrupted) return;
        const hasItem =
          cursor instanceof AsyncCursor
            ? reading.took(cursor, await reading.ask(cursor))
            : cursor.next();
        if (!hasItem) return;
        items.push(await cursor.value);
      }
      yield items;
    }
  } catch (error) {
    isFailing = true;
    throw error;
  } finally {
    await closeAllAsync([...cursors, unopened], isFailing);
  }
}
