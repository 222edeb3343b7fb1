import { AsyncSeq, Option, range, Result, Seq } from "monadic.macro/runtime";

const isText = (item: unknown): item is string => typeof item === "string";
const mixed = given<Seq<string | number>>();

typeOf(mixed.drop(1)).is<Seq<string | number>>();
typeOf(mixed.find(isText)).is<string | undefined>();
typeOf(mixed.find((_, index) => index % 2)).is<string | number | undefined>();
typeOf(mixed.some(isText)).is<boolean>();
typeOf(mixed.every((item) => item)).is<boolean>();
typeOf(range(3).flatMap((n, index) => [n, `${index}`])).is<Seq<string | number>>();
typeOf(range(3).flatMap((n) => range(n))).is<Seq<number>>();
typeOf(range(3).flatMap((n) => (n ? Option.some(`${n}`) : Option.none))).is<Seq<string>>();
typeOf(range(3).flatMap((n) => (n ? Result.ok(n) : Result.err("zero")))).is<Seq<number>>();
typeOf(range(3).flatMap((n) => (n ? [new Date()] : []))).is<Seq<Date>>();
// @ts-expect-error not a source
range(3).flatMap((n) => n);
// @ts-expect-error the sequence is not async
range(3).flatMap(() => given<AsyncIterable<1>>());

typeOf(Seq.zip("ab", range(2), given<Set<Date>>())).is<Seq<[string, number, Date]>>();
typeOf(Seq.zip(given<Option<1>>(), given<Map<string, 2>>())).is<Seq<[1, [string, 2]]>>();
typeOf(Seq.zip(...given<number[][]>())).is<Seq<number[]>>();
// @ts-expect-error not a source
Seq.zip([1], 2);

const later = given<AsyncSeq<string | number>>();

typeOf(later.drop(1)).is<AsyncSeq<string | number>>();
typeOf(later.find(isText)).is<Promise<string | undefined>>();
typeOf(later.find(async (item) => item)).is<Promise<string | number | undefined>>();
typeOf(later.some(async (item) => item)).is<Promise<boolean>>();
typeOf(later.every(isText)).is<Promise<boolean>>();
typeOf(later.flatMap(() => given<AsyncIterable<Date>>())).is<AsyncSeq<Date>>();
typeOf(later.flatMap(async (_, index) => [index])).is<AsyncSeq<number>>();
typeOf(later.flatMap(() => given<Promise<1>[]>())).is<AsyncSeq<1>>();
typeOf(later.flatMap(async () => given<Option<1>>())).is<AsyncSeq<1>>();
// @ts-expect-error not a source
later.flatMap(async () => 1);

typeOf(AsyncSeq.zip(later, given<Promise<Date>[]>(), range(2))).is<
  AsyncSeq<[string | number, Date, number]>
>();
// @ts-expect-error a promise is not a source
AsyncSeq.zip(given<Promise<number[]>>());
