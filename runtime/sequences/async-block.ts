// The sequence that a lazy async block compiles to.
import type { AsyncSeq } from "../async-seq.js";
import { AsyncBlockRun } from "./async-block-run.js";
import { AsyncSequence } from "./async-sequence.js";
import type { AsyncSink } from "./async-sinks.js";

type Generate<A> = (run: AsyncBlockRun) => AsyncIterableIterator<A>;

class AsyncBlock<A> extends AsyncSequence<A> {
  constructor(private readonly generate: Generate<A>) {
    super();
  }

  override async feed(sink: AsyncSink<A>): Promise<void> {
    // The cast is safe: the block gives it nothing but its own items.
    const run = new AsyncBlockRun(sink as AsyncSink);
    for await (const yielded of this.generate(run)) {
      // A block yields the sink's answers. Any other generator yields its items.
      const stops = run.feedsSink ? yielded : sink(yielded);
      if (stops && (await stops)) return;
    }
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<A> {
    const run = new AsyncBlockRun();
    return run.attachTo(this.generate(run));
  }
}

export function asyncSeq<A>(generate: Generate<A>): AsyncSeq<A> {
  return new AsyncBlock(generate);
}
