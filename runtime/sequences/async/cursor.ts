import { type Closable, Cursor } from "../shared/cursor.js";

/** Reads an async iterator by the rules of `for await`: its reader awaits between `ask` and `took`. */
export class AsyncCursor extends Cursor {
  /** Compiled code asks a cursor for this. */
  readonly waits = true;

  ask(): unknown {
    this.open = false;
    return this.step.call(this.iterator);
  }

  override close(): unknown {
    if (!this.open) return;
    this.open = false;
    return this.iterator.return?.();
  }
}

/** `closeAll`, waiting for each. */
export async function closeAllAsync(cursors: Closable[], failing?: boolean): Promise<void> {
  for (let cursor; (cursor = cursors.pop());) {
    try {
      await cursor.close();
    } catch (error) {
      if (failing) continue;
      await closeAllAsync(cursors, true);
      throw error;
    }
  }
}
