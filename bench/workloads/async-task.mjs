import { mdo } from "monadic.macro";
import { Result, ResultT, Task } from "monadic.macro/runtime";
import { peers as resultPeers, runAll, step } from "./async-result.mjs";

const App = ResultT(Task);
const { signal } = new AbortController();

/** The compiler cannot identify `M`, just as if it were imported from another module. */
const block = (M, n) =>
  mdo(M, async () => {
    a: step(n, 1);
    b: step(a, 2);
    c: step(b, 3);
    d: step(c, 4);
    e: step(d, 5);
    pure: a + e;
  });

/** The least that code with no library must do to be stoppable at each `await`. */
async function stoppable(n) {
  let interrupt;
  const stop = () => interrupt(signal.reason);
  const wait = (promise) =>
    new Promise((resolve, reject) => {
      promise.then(resolve, reject);
      interrupt = reject;
    });
  signal.addEventListener("abort", stop);
  try {
    const a = await wait(step(n, 1));
    if (!a.ok) return a;
    const b = await wait(step(a.value, 2));
    if (!b.ok) return b;
    const c = await wait(step(b.value, 3));
    if (!c.ok) return c;
    const d = await wait(step(c.value, 4));
    if (!d.ok) return d;
    const e = await wait(step(d.value, 5));
    return e.ok ? Result.ok(a.value + e.value) : e;
  } finally {
    signal.removeEventListener("abort", stop);
  }
}

export const labelled = runAll((n) => Task.run(App.run(block(App, n))));

export const peers = {
  "labelled, with a signal": runAll((n) => Task.run(App.run(block(App, n)), { signal })),
  "the same block over Result": runAll((n) => block(Result, n)),
  "hand-written await": resultPeers["hand-written await"],
  "hand-written, with a signal": runAll(stoppable),
};
