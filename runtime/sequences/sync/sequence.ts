// A method such as `toArray` reads a `Seq` through sinks. Each chained method becomes a sink in front
// of the next, and the source calls the first with each item. So `m.filter(test).map(f).toArray()`
// runs `m` with `filtered`:
//
//   const collected = (item) => void items.push(item);
//   const mapped = (item) => collected(f(item));
//   const filtered = (item) => test(item) && mapped(item);
import { checkCallback } from "../../core/checks.js";
import { nothingToReduce } from "../shared/arguments.js";
import {
  type Callback,
  Chained,
  type Method,
  type Rule,
  RULES,
  type Sink,
  type Step,
} from "../shared/methods.js";
import type { Pipe } from "../shared/pipe.js";
import { enterMethods, iterate, Walk } from "../shared/walk.js";
import { BlockRun } from "./block-run.js";

/** Each sink is a stack frame. The rest of a longer chain runs as a walk, which takes no stack. */
const MAX_SINKS = 16;

/** The methods of every `Seq`; a subclass says where the items come from. */
export abstract class Sequence<A> extends Chained<A, Sequence<never>> {
  abstract [Symbol.iterator](): IterableIterator<A>;

  get [Symbol.toStringTag](): string {
    return "Seq";
  }

  toArray(): A[] {
    const items: A[] = [];
    this.feed((item) => (items.push(item), false));
    return items;
  }

  forEach(f: Callback<A>): void {
    // `filter` calls `f` with each item and its index. What passes it is dropped.
    this.filter(checkCallback(f, "forEach")).feed(() => false);
  }

  reduce(f: (accumulator: A, item: A, index: number) => A): A;
  reduce<B>(f: (accumulator: B, item: A, index: number) => B, initial: B): B;
  reduce<B>(f: (accumulator: B, item: A, index: number) => B, ...initial: B[]): B {
    checkCallback(f, "reduce");
    // The casts are safe: this is read only once it is set, and with no initial value `B` is the
    // items' type.
    let accumulator = initial[0] as B;
    let count = 0;
    this.feed((item) => {
      accumulator = count > 0 || initial.length > 0 ? f(accumulator, item, count) : (item as A & B);
      count++;
      return false;
    });
    return count > 0 || initial.length > 0 ? accumulator : nothingToReduce();
  }

  first(): A | undefined {
    let first: A | undefined;
    this.feed((item) => ((first = item), true));
    return first;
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

  /** Hands the items to `sink`, until it wants no more. `sinks` is how many methods it stands for. */
  feed(sink: Sink<A>, sinks?: number): void;
  feed(sink: Sink<A>): void {
    for (const item of this) if (sink(item)) return;
  }

  protected pipe(kind: Method, f: Callback<A>): Sequence<never> {
    // The cast is safe: `f` is given only the items of its own source.
    return new Piped(kind, this, checkCallback(f, kind) as Step);
  }

  protected closed(): Sequence<never> {
    return new Generated(() => {
      // Unlike a range's, a method's iterator always has a `return`.
      const iterator = this.filter(() => false)[Symbol.iterator]();
      iterator.return?.();
      return iterator;
    });
  }
}

class Piped extends Sequence<never> implements Pipe {
  readonly "~method": Method;

  constructor(
    kind: Method,
    readonly source: Sequence<unknown>,
    readonly f: Step,
  ) {
    super();
    this["~method"] = kind;
  }

  override feed(sink: Sink<never>, sinks = 0): void {
    const rule: Rule = RULES[this["~method"]];
    // The cast is safe: the public signatures say what the items are.
    const own = sinks < MAX_SINKS && rule.sink?.(this.f, sink as Sink);
    if (own) this.source.feed(own, sinks + 1);
    else super.feed(sink);
  }

  [Symbol.iterator](): IterableIterator<never> {
    const walk = new Walk();
    enterMethods(walk, this);
    // The cast is safe: the public signatures say what the items are.
    return iterate(walk, enterMethods) as IterableIterator<never>;
  }
}

type Generate<A> = (run: BlockRun) => IterableIterator<A>;

class Generated<A> extends Sequence<A> {
  constructor(private readonly generate: Generate<A>) {
    super();
  }

  override feed(sink: Sink<A>): void {
    // The cast is safe: the block gives it nothing but its own items.
    const run = new BlockRun(sink as Sink);
    // A block yields the run when the sink has had enough. Any other generator yields its items.
    for (const item of this.generate(run)) if (item === run || sink(item)) return;
  }

  [Symbol.iterator](): IterableIterator<A> {
    return this.generate(new BlockRun());
  }
}

export function seq<A>(generate: Generate<A>): Sequence<A> {
  return new Generated(generate);
}
