// Other libraries' Results and Options, which are iterable only so that `yield*` works.
import * as Effect3 from "effect-3/Effect";
import * as Either3 from "effect-3/Either";
import * as Option3 from "effect-3/Option";
import * as Chunk from "effect/Chunk";
import * as Effect from "effect/Effect";
import * as EffectOption from "effect/Option";
import * as EffectResult from "effect/Result";
import { mdo, monadic } from "monadic.macro";
import { AsyncSeq, range, Seq, StateT } from "monadic.macro/runtime";
import { err, errAsync, ok, okAsync } from "neverthrow";
import { describe, expect, test, vi } from "vitest";

vi.spyOn(console, "warn").mockImplementation(() => {});

const Stack = StateT(Seq);
const escaped = (m) => m;

/** Each binds `f(1)`, `f(2)` and `f(3)`, and gives the items in an array. */
const ASYNC_READERS = {
  "an async block": (f) =>
    escaped(
      monadic(async function* ($) {
        const x = yield* $(f(yield* $([1, 2, 3])));
        return x;
      }),
    ).toArray(),
  "a fused async block": (f) =>
    monadic(async function* ($) {
      const x = yield* $(f(yield* $([1, 2, 3])));
      return x;
    }).toArray(),
  "AsyncSeq.from": (f) => AsyncSeq.flatMap([1, 2, 3], (n) => AsyncSeq.from(f(n))).toArray(),
  "an async .flatMap": (f) => AsyncSeq.from([1, 2, 3]).flatMap(f).toArray(),
  "AsyncSeq.zip": (f) =>
    AsyncSeq.flatMap([1, 2, 3], (n) => AsyncSeq.zip(f(n)))
      .map(([x]) => x)
      .toArray(),
};
const READERS = {
  "a block": (f) =>
    escaped(
      monadic(function* ($) {
        const x = yield* $(f(yield* $([1, 2, 3])));
        return x;
      }),
    ).toArray(),
  "a fused block": (f) =>
    monadic(function* ($) {
      const x = yield* $(f(yield* $([1, 2, 3])));
      return x;
    }).toArray(),
  "a last bind": (f) =>
    escaped(
      monadic(function* ($) {
        return yield* $(f(yield* $([1, 2, 3])));
      }),
    ).toArray(),
  "a stack": (f) =>
    Stack.run(
      mdo(Stack, function* ($) {
        return yield* $(f(yield* $([1, 2, 3])));
      }),
      0,
    )
      .map(([x]) => x)
      .toArray(),
  "Seq.from": (f) => Seq.flatMap([1, 2, 3], (n) => Seq.from(f(n))).toArray(),
  ".flatMap": (f) => range(1, 4).flatMap(f).toArray(),
  "Seq.zip": (f) =>
    Seq.flatMap([1, 2, 3], (n) => Seq.zip(f(n)))
      .map(([x]) => x)
      .toArray(),
  ...ASYNC_READERS,
};

describe.each(Object.entries(READERS))("%s", (_, read) => {
  test.each([
    ["neverthrow's Result", ok, err],
    ["Effect's Option", EffectOption.some, EffectOption.none],
    ["Effect's Result", EffectResult.succeed, EffectResult.fail],
    ["Effect 3's Option", Option3.some, Option3.none],
    ["Effect 3's Either", Either3.right, Either3.left],
  ])("%s is one item or none", async (_, success, failure) => {
    const values = [undefined, undefined, "skipped", [3]];
    expect(await read((n) => (n === 2 ? failure("no") : success(values[n])))).toStrictEqual([
      undefined,
      [3],
    ]);
  });

  test.each([
    Effect.succeed,
    Effect.fail,
    () => Effect.sync(Date.now),
    Effect3.succeed,
    Effect3.fail,
  ])("an Effect is refused: %#", async (effect) => {
    await expect(async () => read(effect)).rejects.toThrow(/expected .* but got/);
  });

  test("a collection is still its items", async () => {
    expect(await read((n) => (n === 1 ? "" : Chunk.make(n)))).toEqual([2, 3]);
  });
});

test.each(Object.entries(ASYNC_READERS))(
  "%s takes a ResultAsync as its Result",
  async (_, read) => {
    expect(await read((n) => (n === 2 ? errAsync("no") : okAsync(n)))).toEqual([1, 3]);
  },
);
