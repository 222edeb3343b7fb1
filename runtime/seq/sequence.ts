import { sharePrototype } from "../generators.js";

import type { Seq } from "./seq.js";

type Callback<A, B = unknown> = (item: A, index: number) => B;

/** The methods of every `Seq`; a subclass says where the items come from. */
export abstract class Sequence<A> implements Seq<A> {
  abstract [Symbol.iterator](): IterableIterator<A>;

  get [Symbol.toStringTag](): string {
    return "Seq";
  }

  toArray(): A[] {
    return [...this];
  }

  forEach(f: Callback<A>): void {
    let index = 0;
    for (const item of this) f(item, index++);
  }

  reduce(f: (accumulator: A, item: A, index: number) => A): A;
  reduce<B>(f: (accumulator: B, item: A, index: number) => B, initial: B): B;
  reduce<B>(f: (accumulator: B, item: A, index: number) => B, ...initial: B[]): B {
    // Read only once it is set. With no initial value, the overloads make `B` the items' type.
    let accumulator = initial[0] as B;
    let index = 0;
    for (const item of this) {
      accumulator = index > 0 || initial.length > 0 ? f(accumulator, item, index) : (item as A & B);
      index++;
    }
    return index > 0 || initial.length > 0 ? accumulator : nothingToReduce();
  }

  first(): A | undefined {
    for (const item of this) return item;
    return undefined;
  }

  take(count: number): Seq<A> {
    checkCount(count);
    return new Generated(() => take(this, count));
  }

  takeWhile(test: Callback<A>): Seq<A> {
    return new Generated(() => select(this, test, true));
  }

  map<B>(f: Callback<A, B>): Seq<B> {
    return new Generated(() => map(this, f));
  }

  filter(test: Callback<A>): Seq<A> {
    return new Generated(() => select(this, test, false));
  }
}

class Generated<A> extends Sequence<A> {
  constructor(private readonly generate: () => IterableIterator<A>) {
    super();
  }

  [Symbol.iterator](): IterableIterator<A> {
    const { generate } = this;
    return generate();
  }
}

export function seq<A>(generate: () => IterableIterator<A>): Seq<A> {
  sharePrototype(generate);
  return new Generated(generate);
}

export function nothingToReduce(): never {
  throw new TypeError("reduce of no items needs an initial value.");
}

export function checkCount(count: number): void {
  if (!(count >= 0)) throw new RangeError("take needs a count of 0 or more.");
}

function* take<A>(items: Iterable<A>, count: number): Generator<A, void> {
  if (count < 1) return;
  for (const item of items) {
    yield item;
    // Tested here so that the item after the last is never computed.
    if (--count < 1) return;
  }
}

function* map<A, B>(items: Iterable<A>, f: Callback<A, B>): Generator<B, void> {
  let index = 0;
  for (const item of items) yield f(item, index++);
}

function* select<A>(
  items: Iterable<A>,
  test: Callback<A>,
  stopAtMiss: boolean,
): Generator<A, void> {
  let index = 0;
  for (const item of items) {
    if (test(item, index++)) yield item;
    else if (stopAtMiss) return;
  }
}
