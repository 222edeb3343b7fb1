import { closeAll, Cursor, isPlainArray } from "./cursor.js";
import { fixed, Indexed } from "./indexed.js";
import { Sequence } from "./sequence.js";
import { isIterable, itemsOf, type SeqSource } from "./sources.js";

type Source = SeqSource<unknown>;

/** `flatMap` as data, so that `search` can run any nesting of them in one loop. */
export class FlatMapped<A> extends Sequence<A> {
  constructor(
    readonly source: Source,
    readonly f: (item: never) => SeqSource<A>,
  ) {
    super();
  }

  [Symbol.iterator](): IterableIterator<A> {
    // What leaves the search has been through `f`.
    return search(this) as IterableIterator<A>;
  }
}

/** `Traits.ensure` as data. It only ever stands as the source of a `flatMap`. */
export class Ensured {
  constructor(
    readonly body: unknown,
    readonly close: () => unknown,
  ) {}
}

/** What is still to be done to an item before it leaves the search. */
export interface Rest {
  readonly step: ((item: never) => unknown) | Ensured;
  readonly outer: Rest | undefined;
}

/** A source that may have more items: where the search goes back to. */
class Choice {
  index = 0;

  constructor(
    readonly items: Indexed<unknown> | readonly unknown[] | Cursor | Ensured,
    readonly rest: Rest | undefined,
    readonly earlier: Choice | undefined,
  ) {}
}

/** An Option or a Result cannot grow, so it is as good as a literal. */
export function leafOf(source: Source): Iterable<unknown> {
  return isIterable(source) ? source : fixed([...itemsOf(source)]);
}

/** A depth-first walk with its stacks on the heap. */
function* search(root: Source): Generator<unknown, void> {
  let choice: Choice | undefined;
  let failing = false;
  try {
    let source: unknown = root;
    let rest: Rest | undefined;
    for (;;) {
      for (;;) {
        if (source instanceof FlatMapped) {
          rest = { step: source.f, outer: rest };
          source = source.source;
        } else if (source instanceof Ensured) {
          choice = new Choice(source, undefined, choice);
          rest = { step: source, outer: rest };
          source = source.body;
        } else break;
      }
      if (source instanceof Indexed) {
        if (source.size > 0) choice = new Choice(source, rest, choice);
      } else {
        // `leafOf` rejects what is not a source.
        choice = new Choice(openLeaf(source as Source), rest, choice);
      }

      for (;;) {
        if (!choice) return;
        const current: Choice = choice;
        const { items } = current;
        let item: unknown;
        if (items instanceof Indexed) {
          if (current.index + 1 >= items.size) choice = current.earlier;
          if (current.index >= items.size) continue;
          item = items.item(current.index++);
        } else if (items instanceof Cursor && items.next()) {
          item = items.value;
        } else if (Array.isArray(items) && current.index < items.length) {
          item = items[current.index++];
        } else {
          choice = current.earlier;
          if (items instanceof Ensured) items.close();
          continue;
        }

        for (rest = current.rest; rest?.step instanceof Ensured; rest = rest.outer) {
          // With no choices left inside it, the ensured part is over as its last item leaves.
          if (choice?.items !== rest.step) continue;
          choice = choice.earlier;
          rest.step.close();
        }
        if (rest) {
          // The loop above went past every `Ensured`, and `item` is from this step's own source.
          source = (rest.step as (item: unknown) => unknown)(item);
          rest = rest.outer;
          break;
        }
        yield item;
      }
    }
  } catch (error) {
    failing = true;
    throw error;
  } finally {
    const open = [];
    for (; choice; choice = choice.earlier) {
      if (choice.items instanceof Cursor || choice.items instanceof Ensured)
        open.push(choice.items);
    }
    closeAll(open.reverse(), failing);
  }
}

function openLeaf(source: Source): Choice["items"] {
  const leaf = leafOf(source);
  return isPlainArray(leaf) || leaf instanceof Indexed ? leaf : new Cursor(leaf[Symbol.iterator]());
}
