import * as Effect from "effect/Effect";
import { mdo } from "monadic.macro";
import { Task } from "monadic.macro/runtime";

const next = async (n) => n + 1;
const step = (n) => Task.from(() => next(n));
const effectStep = (n) => Effect.promise(() => next(n));

const runAll = (block) => async () => {
  let sum = 0;
  for (let n = 0; n < 2000; n++) sum += await block(n);
  return sum;
};

export const labelled = runAll((n) =>
  Task.run(
    mdo(Task, () => {
      a: step(n);
      b: step(a);
      c: step(b);
      d: step(c);
      e: step(d);
      pure: a + e;
    }),
  ),
);

export const peers = {
  "hand-written await": runAll(async (n) => {
    const a = await next(n);
    const b = await next(a);
    const c = await next(b);
    const d = await next(c);
    const e = await next(d);
    return a + e;
  }),
  "Effect.gen": runAll((n) =>
    Effect.runPromise(
      Effect.gen(function* () {
        const a = yield* effectStep(n);
        const b = yield* effectStep(a);
        const c = yield* effectStep(b);
        const d = yield* effectStep(c);
        const e = yield* effectStep(d);
        return a + e;
      }),
    ),
  ),
};
