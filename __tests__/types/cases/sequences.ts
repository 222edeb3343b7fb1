import { mdo, monadic } from "monadic.macro";
import { AsyncSeq, IO, Option, range, Result, Seq } from "monadic.macro/runtime";

const pairs = monadic(function* ($) {
  const x = yield* $(range(1, 7));
  typeOf(x).is<number>();
  typeOf(yield* $("ab")).is<string>();
  typeOf(yield* $(given<Map<string, 1>>())).is<[string, 1]>();
  typeOf(yield* $(given<Set<Date>>())).is<Date>();
  typeOf(yield* $(given<readonly [1, "a"]>())).is<1 | "a">();
  typeOf(yield* $(Option.some(true))).is<boolean>();
  typeOf(yield* $(x > 1 ? Result.ok(1) : Result.err("x"))).is<number>();
  typeOf(yield* $(x > 1 ? ["a"] : Option.some(1))).is<string | number>();
  typeOf(yield* $(given<Promise<1>[]>())).is<Promise<1>>();
  typeOf(
    yield* $(
      Seq.bracket(
        () => new Date(),
        (date) => date.getTime(),
      ),
    ),
  ).is<Date>();
  yield* $.guard(x % 2);
  // @ts-expect-error not a source
  yield* $(1);
  // @ts-expect-error another monad
  yield* $(IO.pure(1));
  // @ts-expect-error the block is not async
  yield* $(given<AsyncIterable<1>>());
  return [x, x + 1];
});
typeOf(pairs).is<Seq<number[]>>();

typeOf(
  mdo(function* ($) {
    return yield* $([1]);
  }),
).is<Seq<number>>();
typeOf(
  mdo(Seq, function* ($) {
    yield* $.guard(true);
    return yield* $([1]);
  }),
).is<Seq<number>>();

const streamed = monadic(async function* ($) {
  const n = yield* $(given<AsyncIterable<number>>());
  typeOf(n).is<number>();
  typeOf(yield* $(given<Promise<1>[]>())).is<1>();
  typeOf(yield* $(Option.some("a"))).is<string>();
  typeOf(
    yield* $(
      AsyncSeq.bracket(
        async () => new Date(),
        (date) => date.getTime(),
      ),
    ),
  ).is<Date>();
  yield* $.guard(n);
  // @ts-expect-error a promise is awaited, not bound
  yield* $(given<Promise<number[]>>());
  return Promise.resolve(`${n}`);
});
typeOf(streamed).is<AsyncSeq<string>>();

typeOf(
  mdo(Seq, async function* ($) {
    return yield* $(streamed);
  }),
).is<AsyncSeq<string>>();
typeOf(
  mdo(AsyncSeq, function* ($) {
    return yield* $(streamed);
  }),
).is<AsyncSeq<string>>();
typeOf(
  mdo(AsyncSeq, async function* ($) {
    return yield* $([1]);
  }),
).is<AsyncSeq<number>>();

export function permutations<A>(items: A[]): Seq<A[]> {
  return monadic(function* ($) {
    if (items.length === 0) return [];
    const first = yield* $(items);
    typeOf(first).is<A>();
    return [first].concat(yield* $(permutations(items.filter((item) => item !== first))));
  });
}

export const doubled = <Items extends readonly number[]>(items: Items) =>
  monadic(function* ($) {
    return (yield* $(items)) * 2;
  });

export const wider: Seq<string | number> = range(1);
export const asyncWider: AsyncSeq<string | number> = streamed;
// @ts-expect-error Seq is covariant, not bivariant
export const narrower: Seq<number> = wider;
// @ts-expect-error AsyncSeq is covariant, not bivariant
export const asyncNarrower: AsyncSeq<string> = asyncWider;

typeOf(Seq.from("ab")).is<Seq<string>>();
typeOf(Seq.plus([1], Option.some("a"))).is<Seq<number | string>>();
typeOf(Seq.flatMap([1], (n) => [`${n}`])).is<Seq<string>>();
typeOf(wider.filter((item): item is string => item !== 0).toArray()).is<string[]>();
typeOf(AsyncSeq.from(given<Promise<1>[]>()).first()).is<Promise<1 | undefined>>();

typeOf(AsyncSeq.from([1]).map(async (n) => `${n}`, { concurrency: 2 })).is<AsyncSeq<string>>();
