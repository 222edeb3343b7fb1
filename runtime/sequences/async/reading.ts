// An async generator cannot close while a `next()` is under way: its `return()` waits for the next item.
// For a sequence with a guard or a filter, that item may never come, while its source is read on and on.
// So whoever gives up in the middle of a read first interrupts the sequence. It then asks the source that
// it is waiting for to close, reads nothing more, and ends.
import type { AsyncCursor } from "./cursor.js";

/** The runtime's own iterators have the extra member. A name lets any copy of the runtime call it. */
type Interruptible = (Iterator<unknown> | AsyncIterator<unknown>) & { "~interrupt"?(): void };

/**
 * An async iterator cannot close while a read is under way, and a read ahead of an idle source, such
 * as a socket, may never end. So a stop waits this many milliseconds for it, and then goes on.
 */
export const CLOSING_TIMEOUT = 100;

/** Closes an iterator whose `next()` is under way. Nobody need wait for that, or hear of its failure. */
export function closeMidRead(iterator: Interruptible): Promise<unknown> {
  iterator["~interrupt"]?.();
  const closing = (async () => iterator.return?.())();
  closing.catch(() => {});
  return closing;
}

/** One read of an async sequence. */
export class AsyncReading {
  hasStarted = false;
  /** Compiled code reads this by name. */
  isInterrupted = false;
  /** The source whose `next()` is under way. */
  waitingFor: Interruptible | undefined = undefined;

  /** Lets `closeMidRead` reach this read through its `iterator`. */
  attachTo<I extends Interruptible>(iterator: I): I {
    iterator["~interrupt"] = () => {
      this.isInterrupted = true;
      if (this.waitingFor) closeMidRead(this.waitingFor);
      this.waitingFor = undefined;
    };
    return iterator;
  }

  ask(cursor: AsyncCursor): unknown {
    this.waitingFor = cursor.iterator;
    return cursor.ask();
  }

  /** Whether `answer` is an item to go on with. After an interruption the cursor is closing already. */
  took(cursor: AsyncCursor, answer: unknown): boolean {
    this.waitingFor = undefined;
    return !this.isInterrupted && cursor.took(answer);
  }
}
