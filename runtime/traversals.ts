import { checked, dictionary } from "./checks.js";
import { each } from "./control/each.js";
import { again, leave } from "./control/loop.js";
import type { Position } from "./control/position.js";
import { type Dictionary, suspend } from "./dictionary.js";
import type { Bindable, Joined, ValueOf } from "./inference.js";
import type { AnyMonad, TypeOf } from "./monad.js";
import { range } from "./seq/range.js";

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
    dictionary(monad),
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
    dictionary(monad),
    items,
    undefined,
    (_, item) => f(item),
    (earlier, value) => ({ value, earlier }),
    toArray,
  );
}

/** Binds each of `ms` in turn, and collects the values. */
export function sequence<D extends AnyMonad, M extends Bindable<TypeOf<D>>>(
  monad: D,
  ms: readonly M[] | Iterable<M>,
): Joined<TypeOf<D>, M, ValueOf<TypeOf<D>, M>[]> {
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

/** A list that shares its past, so that branches need no copies. */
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
  return suspend(M, () => each(M, items, (start) => round(start, initial)));
}
