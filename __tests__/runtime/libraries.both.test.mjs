import * as Effect from "effect/Effect";
import { Future, promise, resolve } from "fluture";
import * as Either from "fp-ts/lib/Either.js";
import * as FpState from "fp-ts/lib/State.js";
import * as TaskEither from "fp-ts/lib/TaskEither.js";
import { mdo } from "monadic.macro";
import { fromFantasyLand, fromStaticLand } from "monadic.macro/runtime";
import { err, ok } from "neverthrow";
import {
  concatMap,
  EMPTY,
  firstValueFrom,
  mergeMap,
  observeOn,
  of,
  pipe,
  queueScheduler,
  Subject,
  toArray,
} from "rxjs";
import { expect, test, vi } from "vitest";

vi.spyOn(console, "warn").mockImplementation(() => {});

const Neverthrow = { pure: ok, flatMap: (m, f) => m.andThen(f) };
const Effects = { pure: Effect.succeed, flatMap: Effect.flatMap, defer: Effect.suspend };
const observables = (operator) => ({
  pure: of,
  flatMap: (m, f) => m.pipe(operator((a) => f(a))),
  empty: () => EMPTY,
});
// An observable calls on from inside `next`, so only a scheduler can empty the stack.
const Queued = observables((f) => pipe(observeOn(queueScheduler), concatMap(f)));
const staticLand = { of: (value) => ({ value }), chain: (f, m) => f(m.value) };

const sumOf = (M, count, step) =>
  mdo(M, function* ($) {
    let sum = 0;
    for (let i = 0; i < count; i++) sum += yield* $(step(i));
    return sum;
  });

test.each([
  ["an fp-ts module", fromStaticLand(Either), Either.right, (m) => m.right],
  ["an fp-ts instance", fromStaticLand(FpState.Monad), FpState.of, (m) => m(0)[0]],
  [
    "fp-ts TaskEither",
    fromStaticLand(TaskEither.Monad),
    TaskEither.of,
    async (m) => (await m()).right,
  ],
  ["static-land", fromStaticLand(staticLand), staticLand.of, (m) => m.value],
  ["neverthrow", Neverthrow, ok, (m) => m.value],
  ["Effect", Effects, (n) => Effect.sync(() => n), Effect.runSync],
  ["RxJS", Queued, of, firstValueFrom],
  ["Fluture", fromFantasyLand(Future), resolve, promise],
])("a loop of 30,000 binds in %s", async (_, M, step, run) => {
  expect(await run(sumOf(M, 30_000, step))).toBe(449_985_000);
});

test("a failure ends the loop", () => {
  expect(sumOf(Neverthrow, Infinity, (i) => (i < 5 ? ok(i) : err(i)))).toEqual(err(5));
  expect(
    Effect.runSync(
      Effect.flip(sumOf(Effects, Infinity, (i) => (i < 5 ? Effect.succeed(i) : Effect.fail(i)))),
    ),
  ).toBe(5);
});

test("a block over a lazy monad with no defer is lazy too, and starts afresh", () => {
  let runs = 0;
  const m = mdo(fromStaticLand(FpState), function* ($) {
    return ++runs + (yield* $(FpState.get()));
  });
  expect([runs, m(10), m(10)]).toEqual([0, [11, 10], [12, 10]]);
});

test("observables that interleave keep their own locals", async () => {
  const [outer, inner] = [new Subject(), new Subject()];
  const m = mdo(observables(mergeMap), function* ($) {
    let text = "";
    text += yield* $(outer);
    text += yield* $(inner);
    yield* $.guard(text !== "b2");
    return text;
  });
  const all = firstValueFrom(m.pipe(toArray()));
  for (const [subject, value] of [
    [outer, "a"],
    [inner, 1],
    [outer, "b"],
    [inner, 2],
    [inner, 3],
  ])
    subject.next(value);
  outer.complete();
  inner.complete();
  expect(await all).toEqual(["a1", "a2", "a3", "b3"]);
});
