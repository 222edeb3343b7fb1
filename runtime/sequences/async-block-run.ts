// `BlockRun`, for an async block, which reads each source through a cursor. A cursor's `next` gives
// `undefined` when it has to wait, so items that are there already cost no `await`:
//
//   const _page = _run.open(pages(), "page");
//   while (_page.next() ?? _page.took(await _page.pending)) {
//     const page = _page.value;
//     if (_run.mustYield(page.title)) yield _run.item;
//   }
import { isPromise } from "../core/promises.js";
import { AsyncReading } from "./async-reading.js";
import type { AsyncSink } from "./async-sinks.js";
import { asyncCursorOf, isAsyncIterable } from "./async-sources.js";
import { AsyncCursor, closeAllAsync, type Cursor, isPlainArray, track } from "./cursor.js";

interface BlockCursor {
  value: unknown;
  /** What to wait for, and then pass to `took`. */
  pending: unknown;
  next(): boolean | undefined;
  took(answer: unknown): boolean;
}

export class AsyncBlockRun extends AsyncReading {
  /** What to yield. With a sink that is its answer, or a promise of it, which `yield` awaits. */
  item: unknown = undefined;
  /** The first value is awaited whatever it is, so that the caller goes on before the items do. */
  hasWaited = false;
  private readonly cursors: Cursor[] = [];

  constructor(private readonly sink?: AsyncSink) {
    super();
  }

  /** Whether `mustYield` has asked for a yield. A block compiled by 0.1 or 0.2 never calls it. */
  get feedsSink(): boolean {
    return this.item !== undefined;
  }

  open(source: unknown, bind: string): BlockCursor {
    if (isPlainArray(source) && !isAsyncIterable(source)) return new AsyncArrayCursor(source, this);
    return new AsyncIteratorCursor(track(this.cursors, asyncCursorOf(source, bind)), this);
  }

  mustYield(item: unknown): boolean {
    const { sink } = this;
    if (!sink) {
      this.item = item;
      return true;
    }
    const stops = this.mustWait(item) ? Promise.resolve(item).then(sink) : sink(item);
    if (!stops) return false;
    this.item = stops;
    return true;
  }

  mustWait(value: unknown): boolean {
    if (this.hasWaited) return isPromise(value);
    return (this.hasWaited = true);
  }

  close(): Promise<void> {
    return closeAllAsync(this.cursors);
  }

  async fail(error: unknown): Promise<never> {
    await closeAllAsync(this.cursors, true);
    throw error;
  }
}

/** Reads a plain array by index, and waits for those of its items that are promises. */
class AsyncArrayCursor implements BlockCursor {
  value: unknown = undefined;
  private index = 0;

  constructor(
    private readonly items: readonly unknown[],
    private readonly run: AsyncBlockRun,
  ) {}

  get pending(): unknown {
    return this.value;
  }

  next(): boolean | undefined {
    if (this.index >= this.items.length || this.run.isInterrupted) return false;
    return this.run.mustWait((this.value = this.items[this.index++])) ? undefined : true;
  }

  took(value: unknown): boolean {
    this.value = value;
    return true;
  }
}

/** Reads any other source. As in `for await`, an async iterator's items are taken as they are. */
class AsyncIteratorCursor implements BlockCursor {
  value: unknown = undefined;
  pending: unknown = undefined;

  constructor(
    private readonly cursor: Cursor,
    private readonly run: AsyncBlockRun,
  ) {}

  next(): boolean | undefined {
    const { cursor, run } = this;
    if (run.isInterrupted) return false;
    if (cursor instanceof AsyncCursor) {
      run.hasWaited = true;
      this.pending = run.ask(cursor);
      return undefined;
    }
    if (!cursor.next()) return false;
    this.value = this.pending = cursor.value;
    return run.mustWait(this.value) ? undefined : true;
  }

  took(answer: unknown): boolean {
    const { cursor } = this;
    if (cursor instanceof AsyncCursor && !this.run.took(cursor, answer)) return false;
    this.value = cursor instanceof AsyncCursor ? cursor.value : answer;
    return true;
  }
}
