import { dictionaryOf, typed } from "./action/dictionary.js";
import { Layer } from "./action/layer.js";
import { asyncBlockAction } from "./tasks/async-block.js";
import { taskOperations } from "./tasks/operations.js";
import { runTask } from "./tasks/run.js";
import type { Opaque } from "./types/inference.js";
import type { Monad, MonadType } from "./types/monad.js";
import type { Concurrent, Signal, Waiting } from "./types/operations.js";

/** Asynchronous side effects that give an `A`. Nothing happens until `Task.run`. */
export interface Task<A> extends Opaque<A> {
  readonly "~Task": true;
}

interface TaskType extends MonadType {
  layer: "Task";
  type: Task<this["value"]>;
}

/** Allows the index or key that `tasks.map(Task.run)` passes, but not a signal with no `{ }` around it. */
type RunOptions =
  | (object & { signal?: Signal | null | undefined; aborted?: never })
  | PropertyKey
  | boolean
  | bigint
  | null;

export interface TaskMonad
  extends Monad<TaskType, "map" | "defer">, Waiting<TaskType>, Concurrent<TaskType> {
  /** Acquires a resource and uses it, then releases it however `use` ends. */
  bracket<R, A>(
    acquire: Task<R> | (() => Task<R> | PromiseLike<R> | R),
    release: (resource: R) => unknown,
    use: (resource: R) => Task<A>,
  ): Task<A>;
  /**
   * Starts `m`. An abort stops it and waits for its cleanups. The promise then rejects with the
   * signal's reason, unless the task had failed already, or a cleanup throws.
   */
  run<A>(m: Task<A>, options?: RunOptions): Promise<A>;
}

export const Task = /* @__PURE__ */ ((): TaskMonad => {
  const layer = new Layer("Task");
  layer.asyncBlock = asyncBlockAction;
  return typed(dictionaryOf(layer, taskOperations), runTask.bind(undefined, layer));
})();
