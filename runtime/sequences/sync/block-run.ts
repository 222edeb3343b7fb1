// What a lazy block's generator is given each time that it is read. It opens the block's sources,
// remembers which to close, and decides how an item reaches the reader:
//
//   const _users = _run.open(users, "user");
//   for (let _i = 0; _i < _users.length; _i = _run.next(_users, _i)) {
//     const user = _users[_i];
//     if (_run.mustYield(user.name)) yield _run.item;
//   }
//
// The block indexes an array itself. Engines specialise each place in the code for the kinds of
// array that it has seen, and a reader that every block shared would see them all. An iterator goes
// through the same loop: its items are put one by one in an array of one slot, and the index stays 0.
//
// For a `for…of`, `mustYield` keeps the item and gives true. A method such as `reduce` puts its own
// sink there, which takes the item in a plain call, so the generator runs on with no `yield`.
//
// Blocks may read blocks thousands deep. So `open` and `next` each call the iterator themselves, and
// not through `Cursor.next`: a level then takes only one of the runtime's stack frames.
import { type Cursor, hasIndexes } from "../shared/cursor.js";
import type { Sink } from "../shared/methods.js";
import { cursorOf } from "../shared/sources.js";
import { type Choice, Walk } from "../shared/walk.js";

/** Compiled code calls these members by name, so they keep their meaning in every later release. */
export class BlockRun {
  /** What to yield. With a sink it stays the run itself, which no item can be mistaken for. */
  item: unknown = this;
  // A block over arrays needs neither of the next two, so they are made with the first iterator.
  /** Has a choice for each open iterator. */
  private walk: Walk | undefined = undefined;
  /** One slot serves all iterators, since the block reads an item as soon as it is put there. */
  private slot: unknown[] | undefined = undefined;

  /** `mustYield` hands an item to the reader, and gives true if the block must now `yield`. */
  constructor(readonly mustYield: Sink = keepItem) {}

  open(source: unknown, bind: string): ArrayLike<unknown> {
    if (hasIndexes(source)) return source;
    const cursor = cursorOf(source, bind);
    (this.walk ??= new Walk()).push(cursor);
    const slot = (this.slot ??= [undefined]);
    cursor.open = false;
    return this.took(cursor, cursor.step.call(cursor.iterator)) ? [] : slot;
  }

  /** The index that follows `index`. It is past the end once there are no more items. */
  next(items: ArrayLike<unknown>, index: number): number {
    // The last test alone would do, but the others are quicker. The slot's index is always 0.
    if (index > 0 || this.walk === undefined || items !== this.slot) return index + 1;
    // The casts are safe: loops end inner first, so the latest choice is this loop's cursor.
    const cursor = (this.walk.choice as Choice).reader as Cursor;
    cursor.open = false;
    return this.took(cursor, cursor.step.call(cursor.iterator));
  }

  close(): void {
    this.walk?.close();
  }

  fail(error: unknown): never {
    this.walk?.close(true);
    throw error;
  }

  /** Puts the item of an iterator's `answer` in the slot, and gives the loop's next index. */
  private took(cursor: Cursor, answer: unknown): number {
    // The casts are safe: `open` has made the slot and the walk, and pushed this cursor.
    if (cursor.took(answer)) {
      (this.slot as unknown[])[0] = cursor.value;
      return 0;
    }
    const walk = this.walk as Walk;
    walk.choice = walk.choice?.earlier;
    return 1;
  }
}

function keepItem(this: BlockRun, item: unknown): boolean {
  this.item = item;
  return true;
}
