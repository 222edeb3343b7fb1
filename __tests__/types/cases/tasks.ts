// These compile with neither the DOM's library nor Node's.
import { mdo } from "monadic.macro";
import { IO, Result, Task } from "monadic.macro/runtime";

declare const count: Task<number>;
declare const text: Task<string>;

typeOf(Task.all([count, text])).is<Task<[number, string]>>();
typeOf(Task.all({ count, text }, { concurrency: 2 })).is<Task<{ count: number; text: string }>>();
typeOf(Task.all([1].map(Task.pure))).is<Task<number[]>>();
typeOf(Task.race([count, text])).is<Task<number | string>>();
typeOf(Task.race(given<Task<1>[]>())).is<Task<1>>();
typeOf(Task.sleep(1)).is<Task<void>>();
typeOf(Task.abortable(async (signal) => signal.aborted)).is<Task<boolean>>();
typeOf(
  Task.timeout(
    mdo(Task, function* ($) {
      return [yield* $(count)];
    }),
    1,
  ),
).is<Task<number[]>>();
// @ts-expect-error another monad
Task.all([count, IO.pure(1)]);
// @ts-expect-error another monad
Task.race([Result.ok(1)]);
// @ts-expect-error a promise cannot be stopped
Task.timeout(Promise.resolve(1), 1);
// @ts-expect-error a misspelt option
Task.all([count], { concurency: 2 });

typeOf([count].map(Task.run)).is<Promise<number>[]>();
given<Map<string, Task<1>>>().forEach(Task.run);
given<Set<Task<1>>>().forEach(Task.run);
Task.abortable((signal) => {
  typeOf(Task.run(count, { signal })).is<Promise<number>>();
  // @ts-expect-error the signal is an option
  Task.run(count, signal);
});

// A declaration file can spell each of these out.
export const { from, bracket, run, sleep, abortable } = Task;
