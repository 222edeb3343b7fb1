// Makes dictionaries for the monads of libraries that follow static-land, fp-ts or Fantasy Land.
import type { Dictionary } from "./core/dictionary.js";
import { unexpected } from "./core/errors.js";
import type { Monad, MonadType } from "./types/monad.js";

type Method = (...args: unknown[]) => unknown;

interface StaticLand {
  of: unknown;
  chain: unknown;
}

// A caller who passes `F` turns off inference of any other type parameter. So overloads are used to
// detect `zero` and `alt`.
/** A dictionary from a static-land module, or from an fp-ts module or instance. */
export function fromStaticLand<F extends MonadType = MonadType>(
  module: StaticLand & { zero: unknown; alt: unknown },
): Monad<F, "empty" | "plus">;
export function fromStaticLand<F extends MonadType = MonadType>(
  module: StaticLand & { zero: unknown },
): Monad<F, "empty">;
export function fromStaticLand<F extends MonadType = MonadType>(
  module: StaticLand & { alt: unknown },
): Monad<F, "plus">;
export function fromStaticLand<F extends MonadType = MonadType>(module: StaticLand): Monad<F>;
export function fromStaticLand(module: unknown): unknown {
  const call = methodsOf(module, "of", "chain");
  // The cast is safe: `methodsOf` has checked that it is an object with these methods.
  const { URI, chain, zero, alt } = module as {
    URI?: string;
    chain: Method;
    zero?: Method;
    alt?: Method;
  };
  // fp-ts, known by its URI, has conventions of its own: instances take the value first, modules
  // are curried, and the second argument of `alt` is a thunk.
  const fpTs = (name: string, m: unknown, f: unknown): unknown =>
    // The cast is safe: a curried operator gives a function of the monadic value.
    chain.length === 1 || "Monad" in Object(module)
      ? (call(name, f) as Method)(m)
      : call(name, m, f);
  const M: Dictionary = {
    pure: (value) => call("of", value),
    flatMap: (m, f) => (URI ? fpTs("chain", m, f) : call("chain", f, m)),
  };
  if (zero) M.empty = () => call("zero");
  if (alt) M.plus = (a, b) => (URI ? fpTs("alt", a, () => b) : call("alt", a, b));
  return M;
}

/** A dictionary from a fantasy-land type representative, such as Fluture's `Future`. */
export function fromFantasyLand<F extends MonadType = MonadType>(type: {
  "fantasy-land/zero": unknown;
}): Monad<F, "empty">;
export function fromFantasyLand<F extends MonadType = MonadType>(type: object): Monad<F>;
export function fromFantasyLand(type: object): unknown {
  const call = methodsOf(type, "fantasy-land/of");
  const invoke = (m: unknown, name: string, argument: unknown) =>
    methodsOf(m, name)(name, argument);
  const M: Dictionary = {
    pure: (value) => call("fantasy-land/of", value),
    flatMap: (m, f) => invoke(m, "fantasy-land/chain", f),
  };
  if ("fantasy-land/zero" in type) M.empty = () => call("fantasy-land/zero");
  if (Object(M.pure(true))["fantasy-land/alt"]) M.plus = (a, b) => invoke(a, "fantasy-land/alt", b);
  return M;
}

/** Checks that `target` has the `required` methods, and gives a way to call its methods by name. */
function methodsOf(
  target: unknown,
  ...required: string[]
): (name: string, ...args: unknown[]) => unknown {
  const methods = Object(target);
  for (const name of required) {
    if (typeof methods[name] !== "function") {
      throw unexpected("An adapter", `a ${name} method`, target);
    }
  }
  return (name, ...args) => methods[name](...args);
}
