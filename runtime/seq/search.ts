import { closeAll, Cursor, isPlainArray } from "./cursor.js";
import { fixed, Indexed } from "./indexed.js";
import { Sequence } from "./sequence.js";
import { isIterable, itemsOf, type SeqSource } from "./sources.js";

type Source = SeqSource<unknown>;

export const nothing = /* @__PURE__ */ fixed<never>([]);

/** The source of a `flatMap` whose `f` is only a thunk. */
export const unit = /* @__PURE__ */ fixed([undefined]);

/** `flatMap` as data, so that a search can run any nesting of them in one loop. */
export class FlatMapped<A> extends Sequence<A> {
  constructor(
    readonly source: Source | Ensured,
    readonly f: (item: never) => SeqSource<A>,
  ) {
    super();
  }

  [Symbol.iterator](): IterableIterator<A> {
    // What leaves the search has been through `f`.
    return search(this) as IterableIterator<A>;
  }
}

/** `Traits.ensure` as data. */
export class Ensured {
  constructor(
    readonly body: unknown,
    readonly close: () => unknown,
  ) {}
}

/** What is still to be done to an item before it leaves the search. */
export interface Rest {
  readonly step: ((item: unknown) => unknown) | Ensured;
  readonly outer: Rest | undefined;
}

/** A source that may have more items: where the search goes back to. */
interface Choice {
  readonly items: Indexed<unknown> | readonly unknown[] | Cursor | Ensured;
  index: number;
  rest: Rest | undefined;
  readonly earlier: Choice | undefined;
  readonly depth: number;
}

/** An Option or a Result cannot grow, so it is as good as a literal. */
export function leafOf(source: Source): Iterable<unknown> {
  return isIterable(source) ? source : fixed([...itemsOf(source)]);
}

/**
 * An array may grow while its last item is in use, as a work queue does, so the search keeps what
 * it would do with another. Past this depth that would fill the heap, and it only watches.
 */
const KEPT_DEPTH = 10_000;

const GROWN: Rest = {
  step() {
    throw new RangeError(`An array grew after its last item, over ${KEPT_DEPTH} binds deep.`);
  },
  outer: undefined,
};

const END = {};

function* search(root: Source): Generator<unknown, void> {
  const walk = new Walk();
  let failing = false;
  try {
    walk.enter(root, undefined);
    for (let item; (item = walk.next()) !== END;) yield item;
  } catch (error) {
    failing = true;
    throw error;
  } finally {
    walk.close(failing);
  }
}

/** A depth-first walk with its stacks on the heap. */
class Walk {
  private choice: Choice | undefined = undefined;

  /** Goes down to the source that gives the first items. */
  enter(source: unknown, rest: Rest | undefined): void {
    while (source instanceof FlatMapped) {
      // `f` is given only the items of its own source.
      const step = source.f as (item?: unknown) => unknown;
      const inner = source.source;
      if (inner === unit) {
        source = step();
        continue;
      }
      rest = { step, outer: rest };
      source = inner;
      if (inner instanceof Ensured) {
        this.push(inner, undefined);
        rest = { step: inner, outer: rest };
        source = inner.body;
      }
    }
    // `leafOf` rejects what is not a source.
    this.push(source instanceof Indexed ? source : open(source as Source), rest);
  }

  private push(items: Choice["items"], rest: Rest | undefined): void {
    const earlier = this.choice;
    this.choice = { items, index: 0, rest, earlier, depth: earlier ? earlier.depth + 1 : 0 };
  }

  /** The next item that has been through every step, or `END`. */
  next(): unknown {
    for (let choice; (choice = this.choice);) {
      const { items } = choice;
      let { rest } = choice;
      let item: unknown;
      if (items instanceof Indexed && choice.index < items.size) {
        // Single items stay out of `skim`, where their steps would keep the hot one from being inlined.
        if (items.size > 1 && typeof rest?.step === "function") {
          this.skim(choice, items, rest.step, rest.outer);
          continue;
        }
        item = items.item(choice.index++);
        if (choice.index === items.size) this.choice = choice.earlier;
      } else if (Array.isArray(items) && choice.index < items.length) {
        item = items[choice.index++];
        if (choice.depth > KEPT_DEPTH && choice.index === items.length) this.letGo(choice);
      } else if (items instanceof Cursor && items.next()) {
        item = items.value;
      } else {
        this.choice = choice.earlier;
        if (items instanceof Ensured) items.close();
        continue;
      }

      for (; ; rest = rest.outer) {
        if (!rest) return item;
        const { step } = rest;
        if (typeof step === "function") {
          const source = step(item);
          if (source !== nothing) this.enter(source, rest.outer);
          break;
        }
        // With no choices left inside it, an ensured part is over as its last item leaves.
        if (this.choice?.items !== step) continue;
        this.choice = this.choice.earlier;
        step.close();
      }
    }
    return END;
  }

  /** The hot loop of a search: most candidates fail a guard, and cost no more than the call. */
  private skim(
    choice: Choice,
    items: Indexed<unknown>,
    step: (item: unknown) => unknown,
    outer: Rest | undefined,
  ): void {
    const { size } = items;
    let { index } = choice;
    let source;
    do source = step(items.item(index++));
    while (source === nothing && index < size);
    choice.index = index;
    if (index === size) this.choice = choice.earlier;
    if (source !== nothing) this.enter(source, outer);
  }

  private letGo(choice: Choice): void {
    const { earlier, items, index } = choice;
    choice.rest = GROWN;
    // One watch on an array is enough.
    if (earlier?.rest === GROWN && earlier.items === items && earlier.index === index) {
      this.choice = earlier;
    }
  }

  close(failing: boolean): void {
    const unfinished = [];
    for (let { choice } = this; choice; choice = choice.earlier) {
      const { items } = choice;
      if (items instanceof Cursor || items instanceof Ensured) unfinished.push(items);
    }
    closeAll(unfinished.reverse(), failing);
  }
}

function open(source: Source): Choice["items"] {
  const leaf = leafOf(source);
  return isPlainArray(leaf) || leaf instanceof Indexed ? leaf : new Cursor(leaf[Symbol.iterator]());
}
