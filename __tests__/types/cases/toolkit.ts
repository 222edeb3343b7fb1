// What collects Results and Options, what makes them, and what leaves them.
import { mdo } from "monadic.macro";
import { forM, Option, Result } from "monadic.macro/runtime";

declare const flag: boolean;
declare const age: Result<number, "nan">;
declare const mail: Result<string, RangeError>;

typeOf(Result.all([age, mail])).is<Result<[number, string], "nan" | RangeError>>();
typeOf(Result.all([age, mail] as const)).is<Result<[number, string], "nan" | RangeError>>();
typeOf(Result.all([age, age].map((m) => m))).is<Result<number[], "nan">>();
typeOf(Result.all([])).is<Result<[], never>>();
typeOf(Result.all({ age, mail })).is<Result<{ age: number; mail: string }, "nan" | RangeError>>();
typeOf(Result.all(given<Record<string, typeof age>>())).is<Result<Record<string, number>, "nan">>();
interface Fields {
  readonly age: typeof age;
  mail?: typeof mail;
}
typeOf(Result.all(given<Fields>())).is<
  Result<{ age: number; mail?: string }, "nan" | RangeError>
>();
typeOf(Result.all({ n: flag ? Result.ok(1) : Result.err({ kind: "a" }) })).is<
  Result<{ n: number }, { kind: "a" }>
>();
// @ts-expect-error another monad
Result.all([age, Option.none]);
// @ts-expect-error another monad
Result.all({ age, none: Option.none });
// @ts-expect-error not a shape
Result.all(age);
typeOf(Result.all(given<Set<typeof age>>())).is<Result<number[], "nan">>();
typeOf(Result.validate(given<Iterable<typeof age | typeof mail>>())).is<
  Result<(number | string)[], ("nan" | RangeError)[]>
>();
typeOf(Option.all(given<Generator<Option<1>>>())).is<Option<1[]>>();
typeOf([[age]].map(Result.all)).is<Result<number[], "nan">[]>();
// @ts-expect-error an async iterable
Result.all(given<AsyncIterable<typeof age>>());
// @ts-expect-error a Map's items are pairs
Result.all(given<Map<string, typeof age>>());
// @ts-expect-error a string
Result.all("");
// @ts-expect-error not a shape
Result.all(1);

typeOf(Result.validate([age, mail])).is<Result<[number, string], ("nan" | RangeError)[]>>();
typeOf(Result.validate({ age, mail })).is<
  Result<{ age: number; mail: string }, { age?: "nan"; mail?: RangeError }>
>();

typeOf(Option.all([Option.some(1), Option.some("a")])).is<Option<[number, string]>>();
typeOf(Option.all({ n: flag ? Option.some(1) : Option.none })).is<Option<{ n: number }>>();
// @ts-expect-error another monad
Option.all([age]);

const either = flag ? age : mail;
typeOf(Result.match(either, { ok: (value) => [value], err: (error) => error })).is<
  (number | string)[] | "nan" | RangeError
>();
// @ts-expect-error both cases are needed
Result.match(age, { ok: String });
typeOf(Result.getOrElse(age, (error) => [error])).is<number | "nan"[]>();
// @ts-expect-error a function, not a value
Result.getOrElse(age, 0);
typeOf([age].map(Result.getOrThrow)).is<number[]>();
typeOf(
  Result.catchError(either, (error) => (error === "nan" ? Result.ok([0]) : Result.err(error))),
).is<Result<number | string | number[], RangeError>>();
typeOf(Option.match(Option.some(1), { some: (n) => [n], none: () => null })).is<number[] | null>();
typeOf(Option.getOrElse(Option.some(1), () => null)).is<number | null>();

typeOf(Result.fromNullable(given<Date | null>(), "none")).is<Result<Date, "none">>();
typeOf(Result.tryAsync(async () => 1)).is<Promise<Result<number, unknown>>>();
typeOf([() => 1].map(Result.try)).is<Result<number, unknown>[]>();
typeOf([async () => 1].map(Result.tryAsync)).is<Promise<Result<number, unknown>>[]>();
typeOf(Result.mapError(age, () => {})).is<Result<number, void>>();
typeOf(Result.try(Date.now, (reason) => reason)).is<Result<number, unknown>>();
typeOf(Result.try<number>(Date.now)).is<Result<number, unknown>>();
typeOf(Result.mapError<number, "nan", unknown>(age, String)).is<Result<number, unknown>>();

const tags = mdo(Result, async function* ($) {
  yield* $(Result.mapError(age, () => ({ kind: "mapped" })));
  yield* $(Result.fromPromise(Promise.resolve(1), (cause) => ({ kind: "rejected", cause })));
  yield* $(Result.try(Date.now, () => ({ kind: "thrown" })));
  yield* $(Result.tryAsync(Date.now, () => ({ kind: "late" })));
  yield* $(Result.fromNullable(given<1 | null>(), { kind: "missing" }));
  yield* $(Result.try(Date.now, () => "word"));
  yield* $(Result.mapError(age, () => 404));
});
type Tags = { kind: "mapped" } | { kind: "thrown" } | { kind: "late" } | { kind: "missing" };
typeOf(tags).is<
  Promise<Result<void, Tags | { kind: "rejected"; cause: unknown } | "word" | 404>>
>();

export function generic<A, E, E2>(m: Result<A, E>, f: (error: unknown) => E2, o: Option<A>) {
  typeOf(Result.all([m, age])).is<Result<[A, number], E | "nan">>();
  typeOf(Result.all(given<Result<A, E>[]>())).is<Result<A[], E>>();
  typeOf(Result.all(given<Iterable<Result<A, E>>>())).is<Result<A[], E>>();
  typeOf(Result.validate({ m })).is<Result<{ m: A }, { m?: E }>>();
  typeOf(Result.mapError(m, f)).is<Result<A, E2>>();
  typeOf(Result.mapError(m, (error) => error)).is<Result<A, E>>();
  typeOf(Result.try(Date.now, f)).is<Result<number, E2>>();
  typeOf(Result.fromNullable(given<1 | null>(), given<E>())).is<Result<1, E>>();
  typeOf(Result.getOrElse(m, f)).is<A | E2>();
  typeOf(Result.catchError(m, () => age)).is<Result<A | number, "nan">>();
  typeOf(Option.getOrElse(o, () => null)).is<A | null>();
}

export const declared: Result<number, { kind: "a" | "b" }> = Result.try(Date.now, () => ({
  kind: "a",
}));
export const widened: Result<number, string> = Result.mapError(age, () => "a");
// @ts-expect-error with no `onError`, anything may be thrown
export const unchecked: Result<number, "a"> = Result.try(Date.now);
// @ts-expect-error with no `onError`, anything may be thrown
export const uncheckedAsync: Promise<Result<number, "a">> = Result.tryAsync(Date.now);

// @ts-expect-error a promise is not a Result
forM(Result, [1], async () => age);

// A declaration file can spell each of these out.
export const { ok, try: attempt, tryAsync, fromPromise, fromNullable, mapError } = Result;
export const form = Result.validate({ age, mail });
