import * as Effect from "effect/Effect";
import { mdo } from "monadic.macro";
import { Result, ResultT, Task } from "monadic.macro/runtime";
import { err, ok, ResultAsync, safeTry } from "neverthrow";

const App = ResultT(Task);

/** Every tenth block fails, at its third step. */
const stepOf = (succeed, fail) => async (n, position) =>
  position === 3 && n % 10 === 0 ? fail("tenth") : succeed(n + 1);

export const step = stepOf(Result.ok, Result.err);
const neverthrowStep = stepOf(ok, err);

export const runAll = (block) => async () => {
  let sum = 0;
  for (let n = 0; n < 2000; n++) sum += (await block(n)).value ?? -1;
  return sum;
};

export const labelled = runAll((n) =>
  mdo(Result, async () => {
    a: step(n, 1);
    b: step(a, 2);
    c: step(b, 3);
    d: step(c, 4);
    e: step(d, 5);
    pure: a + e;
  }),
);

/** Five steps in the stack, each entering it through `enter`. */
const stacked = (enter) =>
  runAll((n) =>
    Task.run(
      App.run(
        mdo(App, () => {
          a: enter(n, 1);
          b: enter(a, 2);
          c: enter(b, 3);
          d: enter(c, 4);
          e: enter(d, 5);
          pure: a + e;
        }),
      ),
    ),
  );

const safeStep = (n, position) => new ResultAsync(neverthrowStep(n, position));

const effectStep = (n, position) =>
  Effect.flatMap(
    Effect.promise(() => step(n, position)),
    (m) => (m.ok ? Effect.succeed(m.value) : Effect.fail(m.error)),
  );

export const peers = {
  "ResultT(Task), fromResult": stacked((n, position) => App.fromResult(() => step(n, position))),
  "ResultT(Task), lift": stacked((n, position) =>
    App.flatMap(App.lift(Task.from(() => step(n, position))), (m) =>
      m.ok ? App.pure(m.value) : App.err(m.error),
    ),
  ),
  "hand-written await": runAll(async (n) => {
    const a = await step(n, 1);
    if (!a.ok) return a;
    const b = await step(a.value, 2);
    if (!b.ok) return b;
    const c = await step(b.value, 3);
    if (!c.ok) return c;
    const d = await step(c.value, 4);
    if (!d.ok) return d;
    const e = await step(d.value, 5);
    if (!e.ok) return e;
    return Result.ok(a.value + e.value);
  }),
  "neverthrow safeTry": runAll((n) =>
    safeTry(async function* () {
      const a = yield* safeStep(n, 1);
      const b = yield* safeStep(a, 2);
      const c = yield* safeStep(b, 3);
      const d = yield* safeStep(c, 4);
      const e = yield* safeStep(d, 5);
      return ok(a + e);
    }),
  ),
  "Effect.gen": runAll((n) =>
    Effect.runPromise(
      Effect.match(
        Effect.gen(function* () {
          const a = yield* effectStep(n, 1);
          const b = yield* effectStep(a, 2);
          const c = yield* effectStep(b, 3);
          const d = yield* effectStep(c, 4);
          const e = yield* effectStep(d, 5);
          return a + e;
        }),
        { onSuccess: Result.ok, onFailure: Result.err },
      ),
    ),
  ),
};
