// How a method reads a `Seq`. Each chained method becomes a sink in front of the next, and the
// source calls the first with each item. So `m.filter(test).map(f).toArray()` runs `m` with `filtered`:
//
//   const collected = (item) => void items.push(item);
//   const mapped = (item) => collected(f(item));
//   const filtered = (item) => test(item) && mapped(item);
import { type Rule, RULES, stageOf, type Step } from "../shared/methods.js";
import type { Sink } from "./block-run.js";

/** Each sink is a stack frame. The rest of a longer chain runs as a walk, which takes no stack. */
export const MAX_SINKS = 16;

/**
 * The sink that follows `rule`, and passes its items on to `next`. A method that gives several items
 * for one has none: recursion through it must take no stack, so it is left to the walk.
 */
export function sinkOf(rule: Rule, f: Step, next: Sink): Sink | undefined {
  if (rule.gives === "items of result") return undefined;
  let index = 0;
  if (rule.gives === "result") return (item) => next(f(item, index++));
  // The sink below would do, but this one takes a quarter off the time of a typical chain.
  if (rule === RULES.filter) return (item) => f(item, index++) && next(item);
  const { passes } = rule;
  const stage = stageOf(rule, f);
  return (item) => {
    // Callbacks are called with no `this`, since they are the user's.
    const { f } = stage;
    return (passes(f(item, stage.index++), stage) && next(item)) || stage.isDone;
  };
}
