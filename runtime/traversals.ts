// `foldM`, `forM`, `sequence` and `replicateM`: loops that bind once for each item, in any monad.
// All are built on `fold`, which runs as a compiled loop does, and so does not overflow the stack.
import { checked, dictionary } from "./core/checks.js";
import { each } from "./control/each.js";
import { again, leave } from "./control/loop.js";
import type { Position } from "./control/position.js";
import { type Dictionary, deferred } from "./core/dictionary.js";
import type { Bindable, Joined, ValueOf, Values } from "./types/inference.js";
import type { AnyMonad, TypeOf } from "./types/monad.js";
import type { ArrayIfAlike, NonEmpty } from "./types/shapes.js";
import { range } from "./sequences/sync/range.js";

/** Folds `items` from the left, binding each step. */
export function foldM<D extends AnyMonad, T, A, M extends Bindable<TypeOf<D>, A>>(
  monad: D,
  items: Iterable<T>,
  initial: A,
  f: (accumulator: A, item: T) => M,
): Joined<TypeOf<D>, M, A>;
export function foldM(
  monad: unknown,
  items: unknown,
  initial: unknown,
  f: (accumulator: unknown, item: unknown) => unknown,
): unknown {
  return fold(
    dictionaryFor("foldM", monad, f),
    items,
    initial,
    f,
    (_, value) => value,
    (last) => last,
  );
}

/** Binds `f(item)` for each item in turn, and collects the values. */
export function forM<D extends AnyMonad, T, M extends Bindable<TypeOf<D>>>(
  monad: D,
  items: Iterable<T>,
  f: (item: T) => M,
): Joined<TypeOf<D>, M, ValueOf<TypeOf<D>, M>[]>;
export function forM(monad: unknown, items: unknown, f: (item: unknown) => unknown): unknown {
  return fold<Collected>(
    dictionaryFor("forM", monad, f),
    items,
    undefined,
    (_, item) => f(item),
    (earlier, value) => ({ value, earlier }),
    toArray,
  );
}

/** Binds each member of a tuple in turn, and keeps each value's type in its place. */
export function sequence<D extends AnyMonad, Ms extends readonly Bindable<TypeOf<D>>[]>(
  monad: D,
  ms: Ms & (Ms extends NonEmpty<unknown> ? unknown : never),
): Joined<TypeOf<D>, Ms[number], Values<TypeOf<D>, Ms>>;
/** The same for an array literal, whose values stay an array if they are all of one type. */
export function sequence<D extends AnyMonad, Ms extends NonEmpty<Bindable<TypeOf<D>>>>(
  monad: D,
  ms: Ms,
): Joined<TypeOf<D>, Ms[number], ArrayIfAlike<Values<TypeOf<D>, Ms>>>;
/** Binds each of `ms` in turn, and collects the values. */
export function sequence<D extends AnyMonad, M extends Bindable<TypeOf<D>>>(
  monad: D,
  ms: readonly M[] | Iterable<M>,
): Joined<TypeOf<D>, M, ValueOf<TypeOf<D>, M>[]>;
export function sequence(monad: AnyMonad, ms: Iterable<unknown>): unknown {
  return forM(monad, ms, (m) => m);
}

/** Binds `m` `count` times, and collects the values. */
export function replicateM<D extends AnyMonad, M extends Bindable<TypeOf<D>>>(
  monad: D,
  count: number,
  m: M,
): Joined<TypeOf<D>, M, ValueOf<TypeOf<D>, M>[]> {
  return forM(monad, range(count), () => m);
}

/** Refuses an async `f` before it has started work that nothing would wait for. */
function dictionaryFor(where: string, monad: unknown, f: unknown): Dictionary {
  const M = dictionary(monad);
  const traits = M.flatMap.traits;
  const isAsync = Object(f)[Symbol.toStringTag] === "AsyncFunction";
  if (isAsync && traits && !traits.accepts(Promise.resolve())) {
    throw new TypeError(
      `${where} expected a function that gives ${traits.name}, but got an async function. ` +
        "Use a loop in an async block, or Task.",
    );
  }
  return M;
}

/** A linked list, newest first. Branches share the earlier values, so nothing has to be copied. */
type Collected = { value: unknown; earlier: Collected } | undefined;

function toArray(collected: Collected): unknown[] {
  const values = [];
  for (let link = collected; link; link = link.earlier) values.push(link.value);
  return values.reverse();
}

function fold<A>(
  M: Dictionary,
  items: unknown,
  initial: A,
  step: (accumulator: A, item: unknown) => unknown,
  combine: (accumulator: A, value: unknown) => A,
  finish: (accumulator: A) => unknown,
): unknown {
  const round = (previous: Position, accumulator: A): unknown => {
    const item = previous.next();
    if (!item) return leave(M, () => M.pure(finish(accumulator)));
    return M.flatMap(checked(M, step(accumulator, item.value)), (value) =>
      again(M, () => round(item, combine(accumulator, value))),
    );
  };
  return deferred(M, () => each(M, items, (start) => round(start, initial)));
}
