// `all` over an iterable, which may be endless or async. The group's first member is a reader: it
// takes an item whenever there is room, and starts that as another member. So a source that throws
// fails the group, and a group that is stopped waits for the source to close, as for any cleanup.
import type { Action } from "../action/action.js";
import type { Layer } from "../action/layer.js";
import { CLOSING_TIMEOUT } from "../sequences/async/reading.js";
import { type Fiber, waitFor } from "./fiber.js";
import { Group } from "./group.js";
import { stoppableIterable } from "./iteration.js";
import { pause } from "./timers.js";

/** `open` gives the items of one run. */
export function allOfIterable(top: Layer, open: () => unknown, concurrency: number): Action {
  const withReader = waitFor(top, (parent) => {
    const read = async (reader: Fiber): Promise<Action> => {
      for await (const item of stoppableIterable(reader, open(), waitForClosing)) {
        const member = top.expect(item, "all");
        // In a job of its own, a member cannot change the async context of the reader.
        await Promise.resolve().then(() => group.outcome ?? group.startMember(member));
        while (!group.outcome && !group.hasRoom()) {
          await new Promise<void>((wake) => (group.onMemberEnded = wake));
        }
      }
      return top.pure(undefined);
    };
    const options = { concurrency: concurrency + 1, isStream: true };
    const group = new Group(top, parent, [waitFor(top, read)], options);
    return group.start();
  });
  // The cast is safe: a group that is no race gives an array.
  return top.flatMap(withReader, (values) => top.pure((values as unknown[]).slice(1)));
}

function waitForClosing(closing: Promise<unknown>): Promise<unknown> {
  const { over, cutShort } = pause(CLOSING_TIMEOUT);
  closing.then(cutShort, cutShort);
  return over;
}
