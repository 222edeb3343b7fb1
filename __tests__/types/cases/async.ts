/* eslint-disable monadic/blocks -- Some blocks here are wrong on purpose. */
import { mdo } from "monadic.macro";
import { IO, Nullable, Option, Result } from "monadic.macro/runtime";

declare const fetched: Promise<Result<number, "offline">>;
declare const found: Result<string, "missing">;

async function inferred(n: number) {
  return n > 0 ? Result.ok([n]) : Result.err("negative");
}

const result = mdo(Result, async function* ($) {
  const n = yield* $(fetched);
  typeOf(n).is<number>();
  typeOf(yield* $(found)).is<string>();
  typeOf(yield* $(n > 0 ? fetched : found)).is<number | string>();
  typeOf(yield* $(inferred(n))).is<number[]>();
  const { held } = { held: yield* $(Result.ok(given<Promise<1>>())) };
  typeOf(held).is<Promise<1>>();
  // @ts-expect-error a promise of another monad
  yield* $(Promise.resolve(Option.some(1)));
  return n;
});
export const errors: Promise<Result<number, unknown>> = result;

const joined = mdo(Result, async function* ($) {
  yield* $(found);
  return yield* $(inferred(yield* $(fetched)));
});
typeOf(joined).is<Promise<Result<number[], "offline" | "missing" | "negative">>>();

const option = mdo(Option, async function* ($) {
  yield* $.guard(await fetched);
  return yield* $(given<PromiseLike<Option<1>>>());
});
typeOf(option).is<Promise<Option<1>>>();

const nullable = mdo(Nullable, async function* ($) {
  return [yield* $(given<Promise<string | null>>())];
});
typeOf(nullable).is<Promise<string[] | undefined>>();

export function generic<A, E>(m: Promise<Result<A, E>>): Promise<Result<A[], E>> {
  return mdo(Result, async function* ($) {
    return [yield* $(m)];
  });
}

// TypeScript reports a union that it cannot iterate only once, so each copy of this file has its own.
interface Local {
  local: true;
}

mdo(Result, function* ($) {
  // @ts-expect-error the block is not async
  yield* $(fetched);
  // @ts-expect-error it may be a promise
  yield* $(given<typeof fetched | Result<Local>>());
});

mdo(Option, function* ($) {
  // @ts-expect-error the block is not async
  yield* $(given<Promise<Option<1>>>());
});

// @ts-expect-error IO has no async blocks
mdo(IO, async function* ($) {
  yield* $(IO.pure(1));
});
