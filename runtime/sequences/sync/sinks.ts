// How a method reads a `Seq`. Each chained method becomes a sink in front of the next, and the
// source calls the first with each item. So `m.filter(test).map(f).toArray()` runs `m` with `filtered`:
//
//   const collected = (item) => void items.push(item);
//   const mapped = (item) => collected(f(item));
//   const filtered = (item) => test(item) && mapped(item);
import type { Method, Step } from "../shared/pipe.js";
import type { Sink } from "./block-run.js";

/** Each sink is a stack frame. The rest of a longer chain runs as a walk, which takes no stack. */
export const MAX_SINKS = 16;

/** The sink that does what the method does, and passes its items on to `next`. */
export function sinkOf(kind: Exclude<Method, "flatMap">, f: Step, next: Sink): Sink {
  let index = 0;
  if (kind === "map") return (item) => next(f(item, index++));
  if (kind === "filter") return (item) => f(item, index++) && next(item);
  if (kind === "takeWhile") return (item) => !f(item, index++) || next(item);
  return (item) => next(item) || f(item, index++);
}
