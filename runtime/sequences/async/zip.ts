import type { Cursor } from "../shared/cursor.js";
import { AsyncCursor, closeAllAsync } from "./cursor.js";
import { closeHeldAsync } from "./held.js";
import type { AsyncReading } from "./reading.js";
import { asyncCursorOf } from "./sources.js";

/** The `zip` of `../sync/zip.js`, waiting for one source at a time. */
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
