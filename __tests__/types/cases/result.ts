/* eslint-disable monadic/blocks -- Some blocks here are wrong on purpose. */
import { mdo } from "monadic.macro";
import { Option, Result } from "monadic.macro/runtime";

declare const flag: boolean;
declare const parsed: Result<number, SyntaxError & { at: number }>;
declare const found: Result<string, "missing">;
type ParseError = SyntaxError & { at: number };

const both = mdo(Result, function* ($) {
  const n = yield* $(parsed);
  const s = yield* $(found);
  typeOf(n).is<number>();
  typeOf(s).is<string>();
  return s.repeat(n);
});
typeOf(both).is<Result<string, ParseError | "missing">>();

if (both.ok) typeOf(both.value).is<string>();
else typeOf(both.error).is<ParseError | "missing">();
// @ts-expect-error not narrowed
void both.value;

const severalReturns = mdo(Result, function* ($) {
  if (flag) return "early";
  if ((yield* $(found)) === "") return null;
  return [1];
});
typeOf(severalReturns).is<Result<"early" | null | number[], "missing">>();

const noReturn = mdo(Result, function* ($) {
  yield* $(found);
});
typeOf(noReturn).is<Result<void, "missing">>();

const lastBind = mdo(Result, function* ($) {
  return yield* $(found);
});
typeOf(lastBind).is<Result<string, "missing">>();

// eslint-disable-next-line require-yield
const noBind = mdo(Result, function* () {
  return 1;
});
typeOf(noBind).is<Result<number, never>>();

function inferred(n: number) {
  if (n < 0) return Result.err({ kind: "negative", n });
  if (n > 9) return Result.err({ kind: "large" });
  return n > 0 ? Result.ok(n) : Result.ok("zero");
}
const literals = () =>
  flag ? ({ ok: true, value: 1 } as const) : ({ ok: false, error: 2 } as const);

const unions = mdo(Result, function* ($) {
  typeOf(yield* $(flag ? Result.ok(1) : Result.err("x"))).is<number>();
  typeOf(yield* $(inferred(1))).is<number | string>();
  typeOf(yield* $(literals())).is<1>();
  typeOf(yield* $({ ok: true, value: [1] })).is<number[]>();
  if (flag) typeOf(yield* $({ ok: false, error: given<RangeError>() })).is<never>();
});
typeOf(unions).is<
  Result<void, "x" | { kind: "negative"; n: number } | { kind: "large" } | 2 | RangeError>
>();

const tagged = mdo(Result, function* ($) {
  if (flag) yield* $(Result.err({ kind: "negative", n: 1 }));
  return yield* $(Result.err({ kind: "large" }));
});
typeOf(tagged).is<Result<never, { kind: "negative"; n: number } | { kind: "large" }>>();

export function pair<A, B, E, E2>(first: Result<A, E>, second: Result<B, E2>) {
  const result = mdo(Result, function* ($) {
    const a = yield* $(first);
    typeOf(a).is<A>();
    return { a, b: yield* $(second) };
  });
  typeOf(result).is<Result<{ a: A; b: B }, E | E2>>();
  return result;
}
typeOf(pair(found, parsed)).is<Result<{ a: string; b: number }, "missing" | ParseError>>();

export function fail<E>(error: E): Result<number, E | "missing"> {
  return mdo(Result, function* ($) {
    if (flag) yield* $(Result.err(error));
    return (yield* $(found)).length;
  });
}

function constrained<M extends Result<number, string>>(m: M) {
  return mdo(Result, function* ($) {
    return (yield* $(m)).toFixed();
  });
}
typeOf(constrained(given<Result<1, "e">>())).is<Result<string, "e">>();

mdo(Result, function* ($) {
  typeOf(yield* $(JSON.parse(""))).is<ReturnType<typeof JSON.parse>>();
});

export function depth(n: number): Result<number, "deep"> {
  return mdo(Result, function* ($) {
    if (n > 9) yield* $(Result.err("deep"));
    return n === 0 ? 0 : 1 + (yield* $(depth(n - 1)));
  });
}

export const tooFewErrors = (): Result<number, "missing"> =>
  // @ts-expect-error the parse error is not declared
  mdo(Result, function* ($) {
    return yield* $(parsed);
  });

mdo(Result, function* ($) {
  // @ts-expect-error another monad
  yield* $(Option.some(1));
  // @ts-expect-error a bare value
  yield* $(1);
  // @ts-expect-error Result has no empty
  yield* $.guard(flag);
});

// @ts-expect-error a yield that is not a bind
mdo(Result, function* ($) {
  yield $(found);
});

typeOf(Result.ok()).is<Result<void, never>>();
typeOf(Result.try(() => 1)).is<Result<number, unknown>>();
typeOf(Result.mapError(found, (e) => e.length)).is<Result<string, number>>();
typeOf(Result.fromPromise(given<Promise<1>>(), String)).is<Promise<Result<1, string>>>();
typeOf(Result.map(found, (s) => s.length)).is<Result<number, "missing">>();
typeOf(Result.flatMap(found, () => parsed)).is<Result<number, "missing" | ParseError>>();
typeOf(Result.flatMap(Result.ok(1), (n) => Result.ok([n]))).is<Result<number[], never>>();
