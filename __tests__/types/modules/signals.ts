// With the DOM's library or Node's, a signal is the platform's own.
import { ResultT, Task } from "monadic.macro/runtime";

export const status = ResultT(Task).abortable(async (signal) => {
  typeOf(signal).is<AbortSignal>();
  return (await fetch("/", { signal })).status;
});
export const done = Task.run(Task.sleep(1), { signal: AbortSignal.abort() });
export const handled = (request: Request) => Task.run(Task.sleep(1), request);
