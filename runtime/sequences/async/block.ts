// The sequence that a lazy async block compiles to.
import type { AsyncSeq } from "../../async-seq.js";
import { AsyncBlockRun } from "./block-run.js";
import type { AsyncReducer } from "./reducer.js";
import { AsyncSequence } from "./sequence.js";

type Generate<A> = (run: AsyncBlockRun) => AsyncIterableIterator<A>;

class AsyncBlock<A> extends AsyncSequence<A> {
  constructor(private readonly generate: Generate<A>) {
    super();
  }

  override async feed(reducer: AsyncReducer): Promise<void> {
    const run = new AsyncBlockRun(reducer);
    for await (const yielded of this.generate(run)) {
      // A block yields the reducer's answers. Any other generator yields its items.
      const isDone = run.feedsReducer ? yielded : reducer.put(yielded);
      if (isDone && (await isDone)) return;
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
