// `BlockRun`, for an async block. The loop is the same, but it first waits for an item that is a
// promise. Items that are there already cost no `await`:
//
//   const _pages = _run.open(pages(), "page");
//   for (let _i = 0; _i < _pages.length; _i = _run.next(_pages, _i)) {
//     let _item = _pages[_i];
//     if (_run.mustWait(_item?.then)) _item = _run.itemOf(await _item);
//     if (_item === _run.end) break;
//     const page = _item;
//     if (_run.mustYield(page.title)) yield _run.item;
//   }
//
// The block reads `then` itself for the reason that it indexes the array itself: the engine can
// specialise that place for the few kinds of object that it sees.
//
// For an async iterator, the slot holds what its `next` gave. Only after the `await` is it known
// whether that has an item, so `itemOf` may give `end`.
//
// The methods that run for every item compare with `true` or `undefined`, since V8 does that faster
// than it tests a field for truth.
import { isPromise } from "../../core/promises.js";
import { type Cursor, hasIndexes } from "../shared/cursor.js";
import { AsyncCursor, closeAllAsync } from "./cursor.js";
import { AsyncReading } from "./reading.js";
import type { AsyncReducer } from "./reducer.js";
import { asyncCursorOf, isAsyncIterable } from "./sources.js";

/** Compiled code calls these members by name, so they keep their meaning in every later release. */
export class AsyncBlockRun extends AsyncReading {
  /** What to yield. With a reducer that is its answer, or a promise of it, which `yield` awaits. */
  item: unknown = undefined;
  /** Stands for the end of an async iterator. No item can be mistaken for the run itself. */
  readonly end: unknown = this;
  /**
   * Whether the next value is awaited whatever it is. The first one is, so that the caller goes on
   * before the items do. So is each answer of an async iterator, as in `for await`.
   */
  private waitsForNext = true;
  /** The async iterator whose answer the block is waiting for. */
  private asked: AsyncCursor | undefined = undefined;
  /** The open iterators, outermost first. */
  private readonly cursors: Cursor[] = [];
  private readonly slot: unknown[] = [undefined];

  constructor(private readonly reducer?: AsyncReducer) {
    super();
  }

  /** Whether `mustYield` has asked for a yield. A block compiled by 0.1 or 0.2 never calls it. */
  get feedsReducer(): boolean {
    return this.item !== undefined;
  }

  open(source: unknown, bind: string): ArrayLike<unknown> {
    if (hasIndexes(source) && !isAsyncIterable(source)) return this.isInterrupted ? [] : source;
    this.cursors.push(asyncCursorOf(source, bind));
    if (this.isInterrupted) return [];
    const cursor = this.nextToRead();
    return this.fillSlot(cursor, cursor.step.call(cursor.iterator)) ? this.slot : [];
  }

  /** The index that follows `index`. It is past the end once there are no more items. */
  next(items: ArrayLike<unknown>, index: number): number {
    if (this.isInterrupted === true) return items.length;
    // The slot's index is always 0, and that is quicker to test.
    if (index > 0 || items !== this.slot) return index + 1;
    const cursor = this.nextToRead();
    return this.fillSlot(cursor, cursor.step.call(cursor.iterator)) ? 0 : 1;
  }

  /** Whether to `await` the item that has this `then`. */
  mustWait(then: unknown): boolean {
    return this.waitsForNext === true || typeof then === "function";
  }

  /** The item that an awaited value stands for, or `end`. */
  itemOf(awaited: unknown): unknown {
    const { asked } = this;
    this.waitsForNext = false;
    if (asked === undefined) return awaited;
    this.asked = undefined;
    if (this.took(asked, awaited)) return asked.value;
    this.cursors.pop();
    return this.end;
  }

  mustYield(item: unknown): boolean {
    const { reducer } = this;
    if (reducer === undefined) {
      this.item = item;
      return true;
    }
    if (this.waitsForNext === true || isPromise(item)) {
      this.waitsForNext = false;
      this.item = reducer.putOnceSettled(item);
      return true;
    }
    const isDone = reducer.put(item);
    if (isDone === false) return false;
    this.item = isDone;
    return true;
  }

  close(): Promise<void> {
    return closeAllAsync(this.cursors);
  }

  async fail(error: unknown): Promise<never> {
    await closeAllAsync(this.cursors, true);
    throw error;
  }

  /** The cursor of the loop that asks. As in `BlockRun`, the caller calls its iterator, to save stack. */
  private nextToRead(): Cursor {
    // The cast is safe: loops end inner first, so that is the last one.
    const cursor = this.cursors[this.cursors.length - 1] as Cursor;
    // An iterator that fails or ends must not be closed.
    cursor.open = false;
    if (cursor instanceof AsyncCursor) {
      this.asked = cursor;
      this.waitingFor = cursor.iterator;
      this.waitsForNext = true;
    }
    return cursor;
  }

  /** Fills the slot from an iterator's `answer`, and gives false if the iterator has ended. */
  private fillSlot(cursor: Cursor, answer: unknown): boolean {
    const isAsync = cursor === this.asked;
    if (isAsync || cursor.took(answer)) {
      this.slot[0] = isAsync ? answer : cursor.value;
      return true;
    }
    this.cursors.pop();
    return false;
  }
}
