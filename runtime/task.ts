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

/** `run` ignores what else it is passed as a callback, such as an index or a key, but for a bare signal. */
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
  /** On an abort it stops the task, waits for its cleanup, and rejects with the signal's reason. */
  run<A>(m: Task<A>, options?: RunOptions): Promise<A>;
}

export const Task = /* @__PURE__ */ ((): TaskMonad => {
  const layer = new Layer("Task");
  layer.asyncBlock = asyncBlockAction;
  return typed(dictionaryOf(layer, taskOperations), runTask.bind(undefined, layer));
})();
