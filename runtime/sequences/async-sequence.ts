import type { AsyncSeq } from "../async-seq.js";
import { checkCallback } from "../core/checks.js";
import { unexpected } from "../core/errors.js";
import { isPromise } from "../core/promises.js";
import { nothingToReduce } from "./arguments.js";
import type { AsyncReading } from "./async-reading.js";
import { asyncSearch } from "./async-search.js";
import { type AsyncSink, asyncSinkOf, whenSettled } from "./async-sinks.js";
import { type Callback, Chained } from "./chained.js";
import { mapConcurrently } from "./concurrent-map.js";
import { closeHeldAsync, closingIfUnstarted } from "./held.js";
import type { AsyncKind, Method, Pipe, Step } from "./pipe.js";
import { MAX_SINKS } from "./sinks.js";
import type { SeqSource } from "./sources.js";

/** What an async `monadic` block can bind. As in `for await`, promised items are awaited. */
export type AsyncSeqSource<A> = AsyncIterable<A> | SeqSource<A | PromiseLike<A>>;

export abstract class AsyncSequence<A> extends Chained<A, AsyncSeq<never>> implements AsyncSeq<A> {
  abstract [Symbol.asyncIterator](): AsyncIterableIterator<A>;

  get [Symbol.toStringTag](): string {
    return "AsyncSeq";
  }

  override map(f: Callback<A>, options?: { concurrency?: number | undefined }): AsyncSeq<never> {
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
    await this.feed((item) => (items.push(item), false));
    return items;
  }

  forEach(f: Callback<A>): Promise<void> {
    checkCallback(f, "forEach");
    let index = 0;
    return this.feed((item) => whenSettled(f(item, index++), goOn));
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
    // The casts are safe: this is read only once it is set, and with no initial value `B` is the
    // items' type.
    let accumulator = initial[0] as B;
    const hasInitial = initial.length > 0;
    let count = 0;
    // The cast is safe: it is given nothing but what `f` gave, once that has settled.
    const keep = (value: unknown) => ((accumulator = value as B), false);
    const fed = this.feed((item) => {
      const next = hasInitial || count > 0 ? f(accumulator, item, count) : item;
      count++;
      return isPromise(next) ? Promise.resolve(next).then(keep) : keep(next);
    });
    return fed.then(() => (hasInitial || count > 0 ? accumulator : nothingToReduce()));
  }

  async first(): Promise<A | undefined> {
    let first: A | undefined;
    await this.feed((item) => ((first = item), true));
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
    return this.some(async (item, index) => !(await test(item, index))).then((missed) => !missed);
  }

  /** Hands the items to `sink`, until it wants no more. `sinks` is how many methods it stands for. */
  feed(sink: AsyncSink<A>, sinks?: number): Promise<void>;
  async feed(sink: AsyncSink<A>): Promise<void> {
    for await (const item of this) {
      const stops = sink(item);
      if (stops && (await stops)) return;
    }
  }

  protected pipe(kind: Method, f: Callback<A>): AsyncSeq<never> {
    return new AsyncPiped(kind, this, checkCallback(f, kind));
  }

  protected closed(): AsyncSeq<never> {
    return holding([this], (reading) => closeUnread(this, reading));
  }
}

const goOn = () => false;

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

  override feed(sink: AsyncSink<A>, sinks = 0): Promise<void> {
    const { "~asyncSeq": kind, source, f } = this;
    const hasSink =
      kind === "map" || kind === "filter" || kind === "takeWhile" || kind === "takeUntil";
    if (!hasSink || sinks >= MAX_SINKS) return super.feed(sink);
    // The cast is safe: a method's source is the sequence that it was called on, and its signature
    // says what the items are.
    return (source as AsyncSequence<unknown>).feed(
      asyncSinkOf(kind, f, sink as AsyncSink),
      sinks + 1,
    );
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<A> {
    const generator = closingIfUnstarted([this], (reading) => asyncSearch(this, reading));
    // The cast is safe: the public signatures tie `A` to what `f` gives.
    return generator as AsyncIterableIterator<A>;
  }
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
): AsyncSeq<never> {
  // The cast is safe: the public signatures say what the items are.
  return new AsyncGenerated(() => closingIfUnstarted(sources, generate) as AsyncGenerator<never>);
}
