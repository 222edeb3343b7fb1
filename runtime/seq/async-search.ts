import { asyncItemsOf, AsyncSequence, isAsyncIterable } from "./async-sequence.js";
import { Indexed } from "./indexed.js";
import { Ensured, leafOf, type Rest } from "./search.js";

/** `FlatMapped`, with a source and an `f` that may wait. */
export class AsyncFlatMapped<A> extends AsyncSequence<A> {
  constructor(
    readonly source: unknown,
    /** With no `f`, the source's items pass as they are. */
    readonly f?: (item: never) => unknown,
  ) {
    super();
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<A> {
    // The dictionary's signatures tie `A` to what the last `f` gives.
    return search(this) as AsyncIterableIterator<A>;
  }
}

interface Choice {
  readonly items: Indexed<unknown> | AsyncIterator<unknown> | Ensured;
  readonly rest?: Rest;
  index: number;
}

/** The walk of `./search.js`, waiting at each step. */
async function* search(root: unknown): AsyncGenerator<unknown, void> {
  const choices: Choice[] = [];
  const errors: unknown[] = [];
  try {
    let source = root;
    let rest: Rest | undefined;
    for (;;) {
      if (source instanceof AsyncFlatMapped) {
        // `f` is given only the items of its own source.
        if (source.f) rest = { step: source.f as (item: unknown) => unknown, outer: rest };
        source = source.source;
        continue;
      }
      if (source instanceof Ensured) {
        choices.push({ items: source, index: 0 });
        rest = { step: source, outer: rest };
        source = source.body;
        continue;
      }
      choices.push({ items: openLeaf(source), rest, index: 0 });

      for (;;) {
        // Off the stack while it is read: a source that throws or ends must not be closed.
        const choice = choices.pop();
        if (!choice) return;
        const { items } = choice;
        let item: unknown;
        if (items instanceof Ensured) {
          await items.close();
          continue;
        } else if (items instanceof Indexed) {
          if (choice.index >= items.size) continue;
          item = await items.item(choice.index++);
          if (choice.index < items.size) choices.push(choice);
        } else {
          const result = await items.next();
          if (result.done) continue;
          item = result.value;
          choices.push(choice);
        }

        for (rest = choice.rest; rest?.step instanceof Ensured; rest = rest.outer) {
          if (choices[choices.length - 1]?.items !== rest.step) continue;
          choices.pop();
          await rest.step.close();
        }
        if (rest) {
          // The loop above went past every `Ensured`.
          source = await (rest.step as (item: unknown) => unknown)(item);
          rest = rest.outer;
          break;
        }
        yield item;
      }
    }
  } catch (error) {
    errors.push(error);
  } finally {
    await closeAll(choices, errors);
  }
}

function openLeaf(source: unknown): Choice["items"] {
  // `leafOf` rejects what is not a source.
  const leaf = isAsyncIterable(source) ? source : leafOf(source as never);
  return leaf instanceof Indexed ? leaf : asyncItemsOf(leaf)[Symbol.asyncIterator]();
}

async function closeAll(choices: Choice[], errors: unknown[]): Promise<void> {
  for (const { items } of choices.reverse()) {
    try {
      if (items instanceof Ensured) await items.close();
      else if (!(items instanceof Indexed)) await items.return?.();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}
