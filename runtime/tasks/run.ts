// `Task.run`, which starts a task's first fiber and ties it to the caller's signal.
import type { Layer } from "../action/layer.js";
import { unexpected } from "../core/errors.js";
import { Fiber } from "./fiber.js";

interface RunOptions {
  signal?: AbortSignal | null;
  /** Present if a signal was passed in their place. */
  aborted?: unknown;
}

/** Not an async function, which would cost a turn of the microtask queue and a frame of each trace. */
export function runTask(layer: Layer, m: unknown, options?: RunOptions): Promise<unknown> {
  try {
    const action = layer.expect(m);
    // `tasks.map(Task.run)` passes an index as the options.
    const signal = options?.signal;
    if (signal ? !signal.addEventListener : options?.aborted != null) {
      throw unexpected("Task.run", "{ signal }", signal ?? options);
    }
    const fiber = new Fiber([], !!signal);
    if (!signal) return fiber.run(action, resultOf);
    if (signal.aborted) throw signal.reason;
    const stop = () => fiber.requestStop({ cause: "stop", value: signal.reason });
    signal.addEventListener("abort", stop);
    return fiber.run(action, () => {
      signal.removeEventListener("abort", stop);
      return resultOf(fiber);
    });
  } catch (error) {
    return Promise.reject(error);
  }
}

function resultOf(fiber: Fiber): unknown {
  const failure = fiber.finalFailure();
  if (failure) throw failure.value;
  return fiber.value;
}
