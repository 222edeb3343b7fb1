import { withTraits } from "./dictionary.js";
import { unexpected, wrongKind } from "./errors.js";
import type { Monad, MonadType } from "./monad.js";
import { isResult } from "./tagged.js";

/** A value or an error, as plain data. */
export type Result<A, E = never> =
  { readonly ok: true; readonly value: A } | { readonly ok: false; readonly error: E };

interface ResultType extends MonadType {
  type: Result<this["value"], this["error"]>;
  async: "promise";
}

/**
 * Any type. As a constraint it keeps an error's literals, and the `""` keeps those of its string
 * fields, so that the members of a union of errors can be told apart. Before TypeScript 6, the
 * parameter must name it too, or the type that `$` expects hides the constraint.
 */
export type Narrow =
  string | number | boolean | null | undefined | NonNullable<unknown> | { [field: string]: "" };

export interface ResultMonad extends Monad<ResultType, "map"> {
  ok(): Result<void, never>;
  ok<A>(value: A): Result<A, never>;
  err<E extends Narrow>(error: E & Narrow): Result<never, E>;
  err<E>(error: E): Result<never, E>;
  /** Calls `thunk`, and gives what it throws as the error. */
  try<A>(thunk: () => A): Result<A, unknown>;
  /** Gives a rejection as the error, through `onError` if there is one. */
  fromPromise<A, E = unknown>(
    promise: PromiseLike<A>,
    onError?: (reason: unknown) => E,
  ): Promise<Result<A, E>>;
  mapError<A, E, E2>(m: Result<A, E>, f: (error: E) => E2): Result<A, E2>;
}

type Ok<A> = { readonly ok: true; readonly value: A };

// `value` is absent only under the overload where `A` is `void`.
const ok = <A>(value?: A): Result<A> => ({ ok: true, value: value as A });

const err = <E>(error: E): Result<never, E> => ({ ok: false, error });

export function isOk<A, E>(m: Result<A, E>, bind?: string): m is Ok<A> {
  // The first test settles nearly every call, and is small enough to be inlined.
  if (m?.ok === true ? "value" in m : m?.ok === false && "error" in m) return m.ok;
  if (isResult(m)) return m.ok;
  throw wrongKind("a Result", m, bind);
}

const flatMap = /* @__PURE__ */ withTraits(
  <A, B, E, E2>(m: Result<A, E>, f: (value: A) => Result<B, E2>): Result<B, E | E2> =>
    isOk(m) ? f(m.value) : m,
  {
    name: "Result",
    accepts: isResult,
    strict: true,
    shortCircuit: { passes: isOk, value: (m: Ok<unknown>) => m.value, result: (m) => m },
  },
);

export const Result: ResultMonad = {
  pure: ok,
  flatMap,
  map: (m, f) => (isOk(m) ? ok(f(m.value)) : m),
  ok,
  err,
  try(thunk) {
    if (typeof thunk !== "function") throw unexpected("Result.try", "a function", thunk);
    try {
      return ok(thunk());
    } catch (error) {
      return err(error);
    }
  },
  fromPromise: <A, E>(promise: PromiseLike<A>, onError?: (reason: unknown) => E) => {
    if (typeof promise === "function") throw unexpected("fromPromise", "a promise", promise);
    // With no `onError`, `E` is its default, `unknown`.
    return Promise.resolve(promise).then(ok<A>, (reason) =>
      err(onError ? onError(reason) : (reason as E)),
    );
  },
  mapError: (m, f) => (isOk(m) ? m : err(f(m.error))),
};
