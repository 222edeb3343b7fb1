import { enter } from "../shared/enter.js";
import type { Pipe } from "../shared/pipe.js";
import { BIND, Walk } from "../shared/walk.js";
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
        const { rule, f } = rest;
        const result = await (rule === BIND ? f(item) : f((item = await item), rest.index++));
        if (rule.gives === "items of result") {
          enter(walk, result, rest.outer, rule === BIND ? undefined : "flatMap", true);
          continue choices;
        } else if (rule.gives === "result") item = result;
        else {
          const passes = rule.passes(result, rest);
          if (rest.isDone) walk.stopAfterItem(rest);
          if (!passes) continue choices;
        }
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
