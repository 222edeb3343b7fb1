import { checkCallback } from "../../core/checks.js";
import { unexpected } from "../../core/errors.js";
import { nothingToReduce } from "../shared/arguments.js";
import {
  type Callback,
  Chained,
  isMethod,
  type Method,
  RULES,
  type Step,
} from "../shared/methods.js";
import { type AsyncKind, brands, type Pipe } from "../shared/pipe.js";
import type { SeqSource } from "../shared/sources.js";
import { mapConcurrently } from "./concurrent-map.js";
import { closeHeldAsync, closingIfUnstarted } from "./held.js";
import type { AsyncReading } from "./reading.js";
import { AsyncReducer, type ReducibleRule } from "./reducer.js";
import { asyncSearch } from "./search.js";

/** What an async `monadic` block can bind. As in `for await`, promised items are awaited. */
export type AsyncSeqSource<A> = AsyncIterable<A> | SeqSource<A | PromiseLike<A>>;

/** The methods of every `AsyncSeq`; a subclass says where the items come from. */
export abstract class AsyncSequence<A> extends Chained<A, AsyncSequence<never>> {
  abstract [Symbol.asyncIterator](): AsyncIterableIterator<A>;

  get [Symbol.toStringTag](): string {
    return "AsyncSeq";
  }

  override map(
    f: Callback<A>,
    options?: { concurrency?: number | undefined },
  ): AsyncSequence<never> {
    if (typeof options === "number") throw unexpected("map", "{ concurrency }", options);
    const concurrency = options?.concurrency;
    if (concurrency === undefined) return super.map(f);
    // The cast is safe: `f` is given only the items of its own source.
    const step = checkCallback(f, "map") as Step;
    if (!(concurrency >= 1)) throw new RangeError("map needs a concurrency of 1 or more.");
    return holding([this], (reading) => mapConcurrently(this, step, concurrency, reading));
  }

  async toArray(): Promise<A[]> {
    const items: A[] = [];
    await this.feed(new AsyncReducer((_, item: A) => void items.push(item)));
    return items;
  }

  forEach(f: Callback<A>): Promise<void> {
    checkCallback(f, "forEach");
    return this.feed(new AsyncReducer((_, item: A, index) => f(item, index)));
  }

  reduce(f: (accumulator: A, item: A, index: number) => A | PromiseLike<A>): Promise<A>;
  reduce<B>(
    f: (accumulator: B, item: A, index: number) => B | PromiseLike<B>,
    initial: B,
  ): Promise<B>;
  reduce<B>(
    f: (accumulator: B, item: A, index: number) => B | PromiseLike<B>,
    ...initial: B[]
  ): Promise<B> {
    checkCallback(f, "reduce");
    const hasInitial = initial.length > 0;
    const startingAtFirst = (total: B, item: A, index: number) =>
      index > 0 ? f(total, item, index) : item;
    const reducer = new AsyncReducer(hasInitial ? f : startingAtFirst, initial[0]);
    // The cast is safe: the total is what `f` gave, or else an item, and then `B` is the items' type.
    return this.feed(reducer).then(() =>
      hasInitial || reducer.count > 0 ? (reducer.total as B) : nothingToReduce(),
    );
  }

  async first(): Promise<A | undefined> {
    const [first] = await this.take(1).toArray();
    return first;
  }

  find(test: Callback<A>): Promise<A | undefined> {
    return this.filter(checkCallback(test, "find")).first();
  }

  some(test: Callback<A>): Promise<boolean> {
    return this.filter(checkCallback(test, "some"))
      .map(() => true)
      .first()
      .then(Boolean);
  }

  every(test: Callback<A>): Promise<boolean> {
    checkCallback(test, "every");
    // `takeWhile` stops at the first item that fails the test, and does not pass that one on.
    let tested = 0;
    return this.takeWhile((item, index) => (tested++, test(item, index)))
      .reduce((passed) => passed + 1, 0)
      .then((passed) => passed === tested);
  }

  /** Hands the items to `reducer`, until it wants no more. */
  async feed(reducer: AsyncReducer): Promise<void> {
    for await (const item of this) {
      const isDone = reducer.put(item);
      if (isDone && (await isDone)) return;
    }
  }

  protected pipe(kind: Method, f: Callback<A>): AsyncSequence<never> {
    return new AsyncPiped(kind, this, checkCallback(f, kind));
  }

  protected closed(): AsyncSequence<never> {
    return holding([this], (reading) => closeUnread(this, reading));
  }
}

async function* closeUnread(sequence: unknown, reading: AsyncReading): AsyncGenerator<never, void> {
  reading.hasStarted = true;
  await closeHeldAsync([sequence]);
  yield* [];
}

export class AsyncPiped<A> extends AsyncSequence<A> implements Pipe {
  readonly "~asyncSeq": AsyncKind;
  readonly f: Step;

  constructor(
    kind: AsyncKind,
    readonly source: unknown,
    f?: (item: never, index: number) => unknown,
    readonly joined?: readonly unknown[],
  ) {
    super();
    this["~asyncSeq"] = kind;
    // The cast is safe: `f` is given only the items of its own source, and only `pass` has none.
    this.f = f as Step;
  }

  override feed(reducer: AsyncReducer): Promise<void> {
    const own = reducibleRuleOf(this);
    if (!own) return super.feed(reducer);
    reducer.prepend(own, this.f);
    // This is a loop, so that a long chain takes no stack.
    let { source } = this;
    for (let rule; (rule = reducibleRuleOf(source));) {
      // The cast is safe: only a pipe has a rule.
      const pipe = source as Pipe;
      reducer.prepend(rule, pipe.f);
      source = pipe.source;
    }
    // The cast is safe: a method's source is the sequence that it was called on.
    return (source as AsyncSequence<unknown>).feed(reducer);
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<A> {
    const generator = closingIfUnstarted([this], (reading) => asyncSearch(this, reading));
    // The cast is safe: the public signatures tie `A` to what `f` gives.
    return generator as AsyncIterableIterator<A>;
  }
}

/** The rule of the method that `source` comes from, if a reducer can follow it. */
function reducibleRuleOf(source: unknown): ReducibleRule | undefined {
  const kind = brands(source)?.["~asyncSeq"];
  const rule = isMethod(kind) ? RULES[kind] : undefined;
  return rule?.gives === "items of result" ? undefined : rule;
}

/** A sequence that calls `generate` each time it is read. */
export class AsyncGenerated<A> extends AsyncSequence<A> {
  constructor(private readonly generate: () => AsyncIterableIterator<A>) {
    super();
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<A> {
    return this.generate();
  }
}

/** A sequence made from `sources`, which it closes even if it is given up before it starts. */
export function holding(
  sources: readonly unknown[],
  generate: (reading: AsyncReading) => AsyncGenerator<unknown, void>,
): AsyncSequence<never> {
  // The cast is safe: the public signatures say what the items are.
  return new AsyncGenerated(() => closingIfUnstarted(sources, generate) as AsyncGenerator<never>);
}
