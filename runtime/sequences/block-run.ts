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
import { type Cursor, hasIndexes } from "./cursor.js";
import { cursorOf } from "./sources.js";
import { type Choice, Walk } from "./walk.js";

/** Takes an item, and gives something truthy if it wants no more. */
export type Sink<A = unknown> = (item: A) => unknown;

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
    (this.walk ??= new Walk()).push(cursorOf(source, bind));
    const slot = (this.slot ??= [undefined]);
    return this.next(slot, 0) ? [] : slot;
  }

  /** The index that follows `index`. It is past the end once there are no more items. */
  next(items: ArrayLike<unknown>, index: number): number {
    const { walk, slot } = this;
    // The last test alone would do, but the others are quicker. The slot's index is always 0.
    if (index > 0 || walk === undefined || items !== slot) return index + 1;
    // The cast is safe: loops end inner first, so the latest choice is this loop's cursor.
    const { reader, earlier } = walk.choice as Choice & { reader: Cursor };
    if (reader.next()) {
      slot[0] = reader.value;
      return 0;
    }
    walk.choice = earlier;
    return 1;
  }

  close(): void {
    this.walk?.close();
  }

  fail(error: unknown): never {
    this.walk?.close(true);
    throw error;
  }
}

function keepItem(this: BlockRun, item: unknown): boolean {
  this.item = item;
  return true;
}
