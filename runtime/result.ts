import { checkCallback } from "./core/checks.js";
import { withTraits } from "./core/dictionary.js";
import { raise, unexpected, wrongKind } from "./core/errors.js";
import { shapeOf } from "./core/shapes.js";
import { isResult } from "./core/tagged.js";
import { inDevelopment, warnOnceInDevelopment } from "./core/warnings.js";
import type { Monad, MonadType } from "./types/monad.js";
import type { Listed, MemberOf, Shape } from "./types/shapes.js";
import type { AllFailed, AllHeld, Failed, Held } from "./types/tagged.js";

/** A value or an error, as plain data. */
export type Result<A, E = never> =
  { readonly ok: true; readonly value: A } | { readonly ok: false; readonly error: E };

interface ResultType extends MonadType {
  type: Result<this["value"], this["error"]>;
  async: "promise";
  layer: "Result";
}

type AnyResult = Result<unknown, unknown>;

// The next types stop TypeScript from widening `{ kind: "timeout" }` to `{ kind: string }`, so that
// a union of errors can be narrowed on `kind`. They are not exported, so that a user's declaration
// files inline them and need no import.

/** Any object. The `""` keeps the literals of its string fields. */
type Tagged = { [field: string]: "" };

/**
 * Accepts any type. It lists literal types, which makes TypeScript keep the literals of an
 * argument.
 */
type Literal = "" | 0 | true | Tagged | NonNullable<unknown> | null | undefined | void;

/** The same values as `E`. The other members only keep its literals, even inside a call of `$`. */
type Literally<E> = E | (E & Tagged) | (E & ("" | 0 | true) & { readonly "~literal": true });

/** The index or key that `thunks.map(Result.try)` or a Map's `forEach` passes is ignored. */
type OnError = ((reason: unknown) => Literal) | PropertyKey | undefined;

type Caught<F> = F extends (reason: never) => infer E ? E : unknown;

/**
 * Accepts any type, and as a constraint makes TypeScript keep literals. Before TypeScript 6, the
 * parameter must also be `E & Narrow`, or inside a call of `$` the literals are widened anyway.
 */
export type Narrow = string | number | boolean | null | undefined | NonNullable<unknown> | Tagged;

export interface ResultMonad extends Monad<ResultType, "map"> {
  ok(): Result<void, never>;
  ok<A>(value: A): Result<A, never>;
  err<E extends Narrow>(error: E & Narrow): Result<never, E>;
  err<E>(error: E): Result<never, E>;
  /** `value`, or `error` if it is `null` or `undefined`. */
  fromNullable<A, E extends Literal>(value: A, error: Literally<E>): Result<NonNullable<A>, E>;
  /** Calls `thunk`, and gives what it throws as the error, through `onError` if there is one. */
  try<A, F extends OnError = OnError>(thunk: () => A, onError?: F): Result<A, Caught<F>>;
  /** As `try`, for a throw and a rejection alike. */
  tryAsync<A, F extends OnError = OnError>(
    thunk: () => A,
    onError?: F,
  ): Promise<Result<Awaited<A>, Caught<F>>>;
  /** Gives a rejection as the error, through `onError` if there is one. */
  fromPromise<A, E extends Literal = unknown>(
    promise: PromiseLike<A>,
    onError?: (reason: unknown) => Literally<E>,
  ): Promise<Result<A, E>>;
  mapError<A, E, E2 extends Literal>(
    m: Result<A, E>,
    f: (error: E) => Literally<E2>,
  ): Result<A, E2>;
  /** `m`, or the Result that `f` makes of its error. */
  catchError<M extends AnyResult, Next extends AnyResult>(
    m: M,
    f: (error: Failed<M>) => Next,
  ): Result<Held<M> | Held<Next>, Failed<Next>>;
  /** Every value of an array, a record or an iterable, or the first error. */
  all<S extends Shape<S, AnyResult> | Iterable<AnyResult>>(
    shape: S,
  ): Result<AllHeld<Listed<S>>, Failed<MemberOf<Listed<S>>>>;
  /** Every value, or every error: an array of them, or a record of the fields that failed. */
  validate<S extends Shape<S, AnyResult> | Iterable<AnyResult>>(
    shape: S,
  ): Result<AllHeld<Listed<S>>, AllFailed<Listed<S>>>;
  match<M extends AnyResult, B, C = B>(
    m: M,
    cases: { ok: (value: Held<M>) => B; err: (error: Failed<M>) => C },
  ): B | C;
  /** The value, or what `f` makes of the error. */
  getOrElse<M extends AnyResult, B>(m: M, f: (error: Failed<M>) => B): Held<M> | B;
  /** The value. It throws the error, as it is. */
  getOrThrow<M extends AnyResult>(m: M): Held<M>;
}

type Callback = (value: unknown) => unknown;

type Ok<A> = { readonly ok: true; readonly value: A };

// The cast is safe: `value` is absent only under the overload where `A` is `void`.
const ok = <A>(value?: A): Result<A> => ({ ok: true, value: value as A });

const err = <E>(error: E): Result<never, E> => ({ ok: false, error });

const same = <A>(value: A): A => value;

export function isOk<A, E>(m: Result<A, E>, bind?: string): m is Ok<A> {
  if (isResult(m)) return m.ok;
  throw wrongKind("a Result", m, bind);
}

const flatMap = /* @__PURE__ */ withTraits(
  <A, B, E, E2>(m: Result<A, E>, f: (value: A) => Result<B, E2>): Result<B, E | E2> =>
    isOk(m) ? f(m.value) : m,
  {
    name: "Result",
    accepts: isResult,
    shortCircuit: { passes: isOk, value: (m: Ok<unknown>) => m.value, result: same },
  },
);

/**
 * Makes the handler that turns an exception into an `err`. `set.forEach(Result.try)` passes the
 * thunk as the second argument too, and then it is not an `onError`.
 */
const caught = (onError: unknown, thunk?: unknown) => (reason: unknown) =>
  err(typeof onError === "function" && onError !== thunk ? onError(reason) : reason);

function match(where: string, m: AnyResult, onOk: Callback, onErr: Callback): unknown {
  if (!isResult(m)) throw unexpected(where, "a Result", m);
  checkCallback(onOk, where);
  checkCallback(onErr, where);
  return m.ok ? onOk(m.value) : onErr(m.error);
}

function collect(where: string, shape: unknown, everyError?: boolean): AnyResult {
  const { members, rebuild } = shapeOf(where, shape, "a Result", isResult);
  const values: unknown[] = [];
  const errors: unknown[] = [];
  let index = 0;
  // The cast is safe: `shapeOf` checks each member.
  for (const m of members as Iterable<AnyResult>) {
    if (m.ok) values[index++] = m.value;
    else if (everyError) errors[index++] = m.error;
    else return m;
  }
  return errors.length ? err(rebuild(errors)) : ok(rebuild(values));
}

// The functions here are loosely typed. `ResultMonad` has the precise types, so the object is cast
// to it.
export const Result = {
  pure: ok,
  flatMap,
  map: (m: AnyResult, f: Callback) => (isOk(m) ? ok(f(m.value)) : m),
  ok,
  err,
  fromNullable: (value: unknown, error: unknown) => (value == null ? err(error) : ok(value)),
  try(thunk: () => unknown, onError?: unknown) {
    checkCallback(thunk, "Result.try");
    let value: unknown;
    try {
      value = thunk();
    } catch (error) {
      return caught(onError, thunk)(error);
    }
    // With `in`, a strict proxy does not throw for a field that it lacks.
    if ("then" in Object(value)) {
      inDevelopment(() => {
        if (typeof Object(value).then === "function") {
          warnOnceInDevelopment("Result.try got a promise. Use Result.tryAsync.");
        }
      });
    }
    return ok(value);
  },
  tryAsync(thunk: () => unknown, onError?: unknown) {
    checkCallback(thunk, "Result.tryAsync");
    return (async () => thunk())().then(ok, caught(onError, thunk));
  },
  fromPromise(promise: unknown, onError?: unknown) {
    if (typeof promise === "function") throw unexpected("fromPromise", "a promise", promise);
    return Promise.resolve(promise).then(ok, caught(onError));
  },
  mapError: (m: AnyResult, f: Callback) => (isOk(m) ? m : err(f(m.error))),
  catchError: (m: AnyResult, f: Callback) => match("Result.catchError", m, ok, f),
  all: (shape: unknown) => collect("Result.all", shape),
  validate: (shape: unknown) => collect("Result.validate", shape, true),
  match: (m: AnyResult, cases: Record<"ok" | "err", Callback>) =>
    match("Result.match", m, cases?.ok, cases?.err),
  getOrElse: (m: AnyResult, f: Callback) => match("Result.getOrElse", m, same, f),
  getOrThrow: (m: AnyResult) => match("Result.getOrThrow", m, same, raise),
} satisfies Record<Exclude<keyof ResultMonad, "~type">, unknown> as ResultMonad;
