import { enter } from "../shared/enter.js";
import type { Pipe } from "../shared/pipe.js";
import { Walk } from "../shared/walk.js";
import { AsyncCursor, closeAllAsync } from "./cursor.js";
import type { AsyncReading } from "./reading.js";

/** The loop of `../shared/walk.js`, waiting at each step. */
export async function* asyncSearch(
  root: Pipe,
  reading: AsyncReading,
): AsyncGenerator<unknown, void> {
  reading.hasStarted = true;
  const walk = new Walk();
  try {
    enter(walk, root, undefined, undefined, true);
    choices: for (let choice; (choice = walk.choice) && !reading.isInterrupted;) {
      const { reader } = choice;
      // A walk makes its own cursors, so they are of this copy of the runtime.
      const waits = reader instanceof AsyncCursor;
      if (
        walk.stopped ||
        !(waits ? reading.took(reader, await reading.ask(reader)) : reader.next?.(walk, choice))
      ) {
        walk.choice = choice.earlier;
        await reader.close();
        continue;
      }
      let item = waits ? reader.value : await reader.value;
      for (let { rest } = choice; rest; rest = rest.outer) {
        const { kind, f } = rest;
        const result = await (kind === "bind" ? f(item) : f((item = await item), rest.index++));
        if (kind === "map") item = result;
        else if (kind === "bind" || kind === "flatMap") {
          enter(walk, result, rest.outer, kind === "bind" ? undefined : kind, true);
          continue choices;
        } else if (!walk.passes(rest, result)) continue choices;
      }
      yield item;
    }
  } catch (error) {
    await closeAllAsync(walk.unwind(), true);
    throw error;
  } finally {
    await closeAllAsync(walk.unwind());
  }
}
