import { closeAll, type Cursor } from "../shared/cursor.js";
import { closeHeld } from "../shared/held.js";
import { cursorOf } from "../shared/sources.js";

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
