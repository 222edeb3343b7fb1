import { sharePrototype } from "../core/generators.js";
import type { Seq } from "../seq.js";
import { checkCallback } from "../core/checks.js";
import { nothingToReduce } from "./arguments.js";
import { type Callback, Chained } from "./chained.js";
import type { Method, Pipe, Step } from "./pipe.js";
import { enterMethods, run } from "./walk.js";

/** The methods of every `Seq`; a subclass says where the items come from. */
export abstract class Sequence<A> extends Chained<A, Seq<never>> implements Seq<A> {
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
    let started = initial.length > 0;
    this.forEach((item, index) => {
      accumulator = started ? f(accumulator, item, index) : (item as A & B);
      started = true;
    });
    return started ? accumulator : nothingToReduce();
  }

  first(): A | undefined {
    for (const item of this) return item;
    return undefined;
  }

  find(test: Callback<A>): A | undefined {
    return this.filter(checkCallback(test, "find")).first();
  }

  some(test: Callback<A>): boolean {
    return (
      this.filter(checkCallback(test, "some"))
        .map(() => true)
        .first() ?? false
    );
  }

  every(test: Callback<A>): boolean {
    checkCallback(test, "every");
    return !this.some((item, index) => !test(item, index));
  }

  protected pipe(kind: Method, source: unknown, f: Callback<A>): Seq<never> {
    // `f` is given only the items of its own source.
    return new Piped(kind, source, f as Step);
  }
}

class Piped extends Sequence<never> implements Pipe {
  readonly "~method": Method;

  constructor(
    kind: Method,
    readonly source: unknown,
    readonly f: Step,
  ) {
    super();
    this["~method"] = kind;
  }

  /** As one more pipe, which lets nothing through, so that no item costs a `yield`. */
  override forEach(f: Callback<never>): void {
    this.filter((item, index) => void f(item, index)).first();
  }

  [Symbol.iterator](): IterableIterator<never> {
    // The public signatures say what the items are.
    return run(this, enterMethods) as IterableIterator<never>;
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
