// What a declared type tells a block: literals and tuples stay so, and a labelled block is trusted.
import { mdo, monadic } from "monadic.macro";
import {
  AsyncSeq,
  Nullable,
  Option,
  Result,
  ResultT,
  Seq,
  State,
  Task,
} from "monadic.macro/runtime";

type Shape = { kind: "dot" } | { kind: "line"; length: number };
declare const n: Result<number, "e">;

export const tuples: Seq<[number, string]> = monadic(function* ($) {
  return [yield* $([1]), "a"];
});
export const literal: Seq<"a" | "b"> = monadic(function* ($) {
  yield* $([1]);
  return "a";
});
export const streamed: AsyncSeq<Shape> = monadic(async function* ($) {
  return { kind: "line", length: yield* $([1]) };
});
export const shape: Result<Shape, "e" | "f"> = mdo(Result, function* ($) {
  return { kind: "line", length: yield* $(n) };
});
export const word: Result<"a" | "b", "e"> = mdo(Result, function* ($) {
  yield* $(n);
  return "a";
});
export const callback: Option<(text: string) => number> = mdo(Option, function* ($) {
  yield* $.guard(true);
  return (text) => text.length;
});
export const bare: [number, 1] | undefined = mdo(Nullable, function* ($) {
  return [yield* $(0), 1];
});
export const state: State<number, [number, Shape]> = mdo(State, function* ($) {
  return [yield* $(State.get<number>()), { kind: "dot" }];
});
export const stacked: ResultT<Task<unknown>, Shape> = mdo(ResultT(Task), function* ($) {
  yield* $(ResultT(Task).pure(1));
  return { kind: "dot" };
});
export async function promised(): Promise<Result<[number, Shape], "e">> {
  return mdo(Result, async function* ($) {
    return [yield* $(n), { kind: "dot" }];
  });
}

// @ts-expect-error the declared type does not override what the block gives
export const wrong: Result<string, "e"> = mdo(Result, function* ($) {
  return yield* $(n);
});

/* eslint-disable @typescript-eslint/no-explicit-any -- how a labelled block is often annotated */
export const anySeq: Seq<number> = monadic((): any => {});
export const anyAsyncSeq: AsyncSeq<number> = monadic(async (): Promise<any> => {});
export const anyResult: Result<number, "e"> = mdo(Result, (): any => {});
export const anyState: State<number, string> = mdo(State, (): any => {});
export const anyPromise: Promise<Result<number, "e">> = mdo(Result, async (): Promise<any> => {});
/* eslint-enable @typescript-eslint/no-explicit-any */

export const labelledSeq: Seq<number> = monadic(() => {});
export const labelledResult: Result<number, "e"> = mdo(Result, () => {});
export const labelledState: State<number, string> = mdo(State, () => {});
export const labelledPromise: Promise<Option<number>> = mdo(Option, async () => {});
// @ts-expect-error the monad is still known
export const labelledWrong: Option<number> = mdo(Result, () => {});

typeOf(monadic(() => {})).is<Seq<unknown>>();
typeOf(monadic(async () => {})).is<AsyncSeq<unknown>>();
typeOf(mdo(Result, () => {})).is<Result<unknown, unknown>>();
typeOf(mdo(Option, async () => {})).is<Promise<Option<unknown>>>();
typeOf(
  State.run(
    mdo(State, () => {}),
    0,
  ),
).is<[unknown, unknown]>();
