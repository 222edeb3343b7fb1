import { closeAll, closeAllAsync, type Cursor } from "./cursor.js";
import { cursorOf } from "./sources.js";

/** Opens the sources in order. When one ends, or the reader stops, the others are closed, last first. */
export function* zip(sources: readonly unknown[]): Generator<unknown[], void> {
  const cursors: Cursor[] = [];
  try {
    for (const source of sources) cursors.push(cursorOf(source));
    while (cursors.length > 0 && cursors.every((cursor) => cursor.next())) {
      yield cursors.map((cursor) => cursor.value);
    }
  } catch (error) {
    closeAll(cursors, true);
    throw error;
  } finally {
    closeAll(cursors);
  }
}

/** `zip`, waiting for one source at a time. */
export async function* asyncZip(sources: readonly unknown[]): AsyncGenerator<unknown[], void> {
  const cursors: Cursor[] = [];
  try {
    for (const source of sources) cursors.push(cursorOf(source, undefined, true));
    while (cursors.length > 0) {
      const items = [];
      for (const cursor of cursors) {
        if (!cursor.took(cursor.waits ? await cursor.ask() : cursor.ask())) return;
        items.push(await cursor.value);
      }
      yield items;
    }
  } catch (error) {
    await closeAllAsync(cursors, true);
    throw error;
  } finally {
    await closeAllAsync(cursors);
  }
}
