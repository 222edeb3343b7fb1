import { checkCallback } from "./core/checks.js";
import { withTraits } from "./core/dictionary.js";
import { unexpected, wrongKind } from "./core/errors.js";
import { shapeOf } from "./core/shapes.js";
import { isOption } from "./core/tagged.js";
import type { Monad, Unwrapping } from "./types/monad.js";
import type { Listed, Shape } from "./types/shapes.js";
import type { AllHeld, Held } from "./types/tagged.js";

/** A value or none, as plain data. */
export type Option<A> = { readonly some: true; readonly value: A } | { readonly some: false };

interface OptionType extends Unwrapping {
  type: Option<this["value"]>;
  gives: Held<this["bound"]>;
  async: "promise";
  layer: "Option";
}

export interface OptionMonad extends Monad<OptionType, "map" | "empty" | "plus"> {
  some<A>(value: A): Option<A>;
  readonly none: Option<never>;
  fromNullable<A>(value: A): Option<NonNullable<A>>;
  /** Every value of an array, a record or an iterable, or `none` if one is missing. */
  all<S extends Shape<S, Option<unknown>> | Iterable<Option<unknown>>>(
    shape: S,
  ): Option<AllHeld<Listed<S>>>;
  match<M extends Option<unknown>, B, C = B>(
    m: M,
    cases: { some: (value: Held<M>) => B; none: () => C },
  ): B | C;
  /** The value, or what `f` gives. */
  getOrElse<M extends Option<unknown>, B>(m: M, f: () => B): Held<M> | B;
}

type Some<A> = Extract<Option<A>, { some: true }>;

export const none: Option<never> = /* @__PURE__ */ Object.freeze({ some: false });

const some = <A>(value: A): Option<A> => ({ some: true, value });

export function isSome<A>(m: Option<A>, bind?: string): m is Some<A> {
  if (isOption(m)) return m.some;
  throw wrongKind("an Option", m, bind);
}

const flatMap = /* @__PURE__ */ withTraits(
  <A, B>(m: Option<A>, f: (value: A) => Option<B>): Option<B> => (isSome(m) ? f(m.value) : m),
  {
    name: "Option",
    accepts: isOption,
    shortCircuit: { passes: isSome, value: (m: Some<unknown>) => m.value, result: (m) => m },
  },
);

function match<M extends Option<unknown>, B, C>(
  where: string,
  m: M,
  onSome: (value: Held<M>) => B,
  onNone: () => C,
): B | C {
  if (!isOption(m)) throw unexpected(where, "an Option", m);
  checkCallback(onSome, where);
  checkCallback(onNone, where);
  // The cast is safe: `Held` reads the `value` of each member of `M`.
  return m.some ? onSome(m.value as Held<M>) : onNone();
}

function all<S>(shape: S): Option<AllHeld<Listed<S>>> {
  const { members, rebuild } = shapeOf("Option.all", shape, "an Option", isOption);
  const values = [];
  // The cast is safe: `shapeOf` checks each member, and `rebuild` puts its value in its place.
  for (const m of members as Iterable<Option<unknown>>) {
    if (!m.some) return none;
    values.push(m.value);
  }
  return some(rebuild(values) as AllHeld<Listed<S>>);
}

export const firstSome: OptionMonad["plus"] = (first, second) => (isSome(first) ? first : second);

export const Option: OptionMonad = {
  pure: some,
  flatMap,
  map: (m, f) => (isSome(m) ? some(f(m.value)) : m),
  empty: () => none,
  plus: firstSome,
  some,
  none,
  fromNullable: (value) => (value == null ? none : some(value)),
  all,
  match: (m, cases) => match("Option.match", m, cases?.some, cases?.none),
  getOrElse: (m, f) => match("Option.getOrElse", m, (value) => value, f),
};
