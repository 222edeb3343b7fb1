// The sinks of `./sinks.js`, for an `AsyncSeq`. They wait only when a callback gives a promise.
import { isPromise } from "../core/promises.js";
import type { Method, Step } from "./pipe.js";

/** Takes an item that has settled, and says whether it wants no more, perhaps in a promise. */
export type AsyncSink<A = unknown> = (item: A) => boolean | Promise<boolean>;

/** Calls `next` with `value` once that has settled: at once, unless it is a promise. */
export function whenSettled(value: unknown, next: AsyncSink): ReturnType<AsyncSink> {
  return isPromise(value) ? Promise.resolve(value).then(next) : next(value);
}

export function asyncSinkOf(kind: Exclude<Method, "flatMap">, f: Step, next: AsyncSink): AsyncSink {
  let index = 0;
  if (kind === "map") {
    return (item) => {
      const mapped = f(item, index++);
      return isPromise(mapped) ? Promise.resolve(mapped).then(next) : next(mapped);
    };
  }
  if (kind === "takeUntil") {
    return (item) => whenSettled(next(item), (stops) => Boolean(stops || f(item, index++)));
  }
  const stopsAtMiss = kind === "takeWhile";
  return (item) => {
    const passes = f(item, index++);
    if (!isPromise(passes)) return passes ? next(item) : stopsAtMiss;
    return Promise.resolve(passes).then((passed) => (passed ? next(item) : stopsAtMiss));
  };
}
