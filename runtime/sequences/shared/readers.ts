// The sources that a search reads by index.
import { type Indexed, nothing } from "../sync/indexed.js";
import { stageOf, type Step } from "./methods.js";
import { BIND, type Choice, type Reader, type Rest, type Walk } from "./walk.js";

/** It leaves the walk as it gives its last item, which is what keeps tail calls in constant memory. */
class IndexedReader implements Reader {
  value: unknown = undefined;
  private index = 0;

  constructor(
    private readonly items: Indexed<unknown>,
    /** With a bind's callback, the reader gives what that gives, and skips what is empty. */
    private readonly f?: Step,
  ) {}

  next(walk: Walk, choice: Choice): boolean {
    const { items, f } = this;
    let { index } = this;
    let value;
    // The hot loop of a search: most candidates fail a guard, and cost no more than the call.
    do value = f ? f(items.item(index++)) : items.item(index++);
    while (f && value === nothing && index < items.size);
    this.value = value;
    if ((this.index = index) === items.size) walk.choice = choice.earlier;
    return true;
  }

  close(): void {}
}

const identity = (value: unknown) => value;

export function pushIndexed(
  walk: Walk,
  items: Indexed<unknown>,
  rest?: Rest,
  async?: boolean,
): void {
  if (items.size > 1 && rest?.rule === BIND && !async) {
    walk.push(new IndexedReader(items, rest.f), stageOf(BIND, identity, rest.outer));
  } else if (items.size > 0) walk.push(new IndexedReader(items), rest);
}

/**
 * An array may grow while its last item is in use, as a work queue does, so the search keeps what
 * it would do with another. Past this depth that would fill the heap, and it only watches.
 */
const KEPT_DEPTH = 10_000;

export class ArrayReader implements Reader {
  value: unknown = undefined;
  private index = 0;
  private watching = false;

  constructor(private readonly items: readonly unknown[]) {}

  next(walk: Walk, choice: Choice): boolean {
    const { items } = this;
    if (this.index >= items.length) return false;
    if (this.watching) {
      throw new RangeError(`An array grew after its last item, over ${KEPT_DEPTH} binds deep.`);
    }
    this.value = items[this.index++];
    if (choice.depth > KEPT_DEPTH && this.index === items.length) {
      this.watching = true;
      choice.rest = undefined;
      const below = choice.earlier?.reader;
      // One watch on an array is enough.
      if (
        below instanceof ArrayReader &&
        below.watching &&
        below.items === items &&
        below.index === this.index
      ) {
        walk.choice = choice.earlier;
      }
    }
    return true;
  }

  close(): void {}
}
