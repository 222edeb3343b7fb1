import * as EffectResult from "effect/Result";
import * as Either from "fp-ts/lib/Either.js";
import { pipe } from "fp-ts/lib/function.js";
import { mdo } from "monadic.macro";
import { Result } from "monadic.macro/runtime";
import { err, ok, safeTry } from "neverthrow";

/** Every tenth block fails, at its third step. */
const stepOf = (succeed, fail) => (n, position) =>
  position === 3 && n % 10 === 0 ? fail("tenth") : succeed(n + 1);

const step = stepOf(Result.ok, Result.err);
const neverthrowStep = stepOf(ok, err);
const effectStep = stepOf(EffectResult.succeed, EffectResult.fail);
const eitherStep = stepOf(Either.right, Either.left);

const runAll = (block, valueOf) => () => {
  let sum = 0;
  for (let n = 0; n < 20_000; n++) sum += valueOf(block(n)) ?? -1;
  return sum;
};

const value = (result) => result.value;

export const typed = runAll(
  (n) =>
    mdo(Result, function* ($) {
      const a = yield* $(step(n, 1));
      const b = yield* $(step(a, 2));
      const c = yield* $(step(b, 3));
      const d = yield* $(step(c, 4));
      const e = yield* $(step(d, 5));
      return a + e;
    }),
  value,
);

export const labelled = runAll(
  (n) =>
    mdo(Result, () => {
      a: step(n, 1);
      b: step(a, 2);
      c: step(b, 3);
      d: step(c, 4);
      e: step(d, 5);
      pure: a + e;
    }),
  value,
);

export const peers = {
  "hand-written ifs": runAll((n) => {
    const a = step(n, 1);
    if (!a.ok) return a;
    const b = step(a.value, 2);
    if (!b.ok) return b;
    const c = step(b.value, 3);
    if (!c.ok) return c;
    const d = step(c.value, 4);
    if (!d.ok) return d;
    const e = step(d.value, 5);
    if (!e.ok) return e;
    return Result.ok(a.value + e.value);
  }, value),
  "neverthrow andThen": runAll(
    (n) =>
      neverthrowStep(n, 1).andThen((a) =>
        neverthrowStep(a, 2)
          .andThen((b) => neverthrowStep(b, 3))
          .andThen((c) => neverthrowStep(c, 4))
          .andThen((d) => neverthrowStep(d, 5))
          .map((e) => a + e),
      ),
    value,
  ),
  "neverthrow safeTry": runAll(
    (n) =>
      safeTry(function* () {
        const a = yield* neverthrowStep(n, 1);
        const b = yield* neverthrowStep(a, 2);
        const c = yield* neverthrowStep(b, 3);
        const d = yield* neverthrowStep(c, 4);
        const e = yield* neverthrowStep(d, 5);
        return ok(a + e);
      }),
    value,
  ),
  "Effect Result.gen": runAll(
    (n) =>
      EffectResult.gen(function* () {
        const a = yield* effectStep(n, 1);
        const b = yield* effectStep(a, 2);
        const c = yield* effectStep(b, 3);
        const d = yield* effectStep(c, 4);
        const e = yield* effectStep(d, 5);
        return a + e;
      }),
    (result) => result.success,
  ),
  "fp-ts Do": runAll(
    (n) =>
      pipe(
        Either.Do,
        Either.bind("a", () => eitherStep(n, 1)),
        Either.bind("b", ({ a }) => eitherStep(a, 2)),
        Either.bind("c", ({ b }) => eitherStep(b, 3)),
        Either.bind("d", ({ c }) => eitherStep(c, 4)),
        Either.bind("e", ({ d }) => eitherStep(d, 5)),
        Either.map(({ a, e }) => a + e),
      ),
    (either) => either.right,
  ),
};
