import { withTraits } from "./dictionary.js";
import { wrongKind } from "./errors.js";
import type { Unwrapping } from "./inference.js";
import type { Monad } from "./monad.js";
import { isOption } from "./tagged.js";

/** A value or none, as plain data. */
export type Option<A> = { readonly some: true; readonly value: A } | { readonly some: false };

/** What `M` holds, if it is an Option or a Result that holds anything. */
export type Held<M> = M extends { some: false } | { ok: false }
  ? never
  : M extends { value: infer A }
    ? A
    : never;

interface OptionType extends Unwrapping {
  type: Option<this["value"]>;
  gives: Held<this["bound"]>;
  async: "promise";
}

export interface OptionMonad extends Monad<OptionType, "map" | "empty" | "plus"> {
  some<A>(value: A): Option<A>;
  readonly none: Option<never>;
  fromNullable<A>(value: A): Option<NonNullable<A>>;
}

type Some<A> = Extract<Option<A>, { some: true }>;

export const none: Option<never> = /* @__PURE__ */ Object.freeze({ some: false });

const some = <A>(value: A): Option<A> => ({ some: true, value });

export function isSome<A>(m: Option<A>, bind?: string): m is Some<A> {
  // The first two tests settle nearly every call, and are small enough to be inlined.
  if (m?.some === true && "value" in m) return true;
  if (m?.some === false) return false;
  if (isOption(m)) return true;
  throw wrongKind("an Option", m, bind);
}

const flatMap = /* @__PURE__ */ withTraits(
  <A, B>(m: Option<A>, f: (value: A) => Option<B>): Option<B> => (isSome(m) ? f(m.value) : m),
  {
    name: "Option",
    accepts: isOption,
    strict: true,
    shortCircuit: { passes: isSome, value: (m: Some<unknown>) => m.value, result: (m) => m },
  },
);

export const Option: OptionMonad = {
  pure: some,
  flatMap,
  map: (m, f) => (isSome(m) ? some(f(m.value)) : m),
  empty: () => none,
  plus: (first, second) => (isSome(first) ? first : second),
  some,
  none,
  fromNullable: (value) => (value == null ? none : some(value)),
};
