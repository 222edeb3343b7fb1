// What the `Seq` dictionary builds, and how the walk of `./walk.js` enters it or any other source.
import { asyncCursorOf, isAsyncIterable, syncItemsOf } from "./async-sources.js";
import { Cursor, isPlainArray } from "./cursor.js";
import { closeHeld } from "./held.js";
import { fixed, type Indexed, nothing } from "./indexed.js";
import { brands, type Operation, type Pipe, type Step } from "./pipe.js";
import { ArrayReader, pushIndexed } from "./readers.js";
import { Sequence } from "./sequence.js";
import { itemsOf } from "./sources.js";
import { iterate, type Reader, type Rest, Walk } from "./walk.js";

export class Search<A> extends Sequence<A> implements Pipe {
  readonly "~seq": Operation;
  readonly f: Step;

  constructor(
    operation: Operation,
    readonly source: unknown,
    f?: (item: never) => unknown,
    readonly joined?: readonly unknown[],
  ) {
    super();
    this["~seq"] = operation;
    // The cast is safe: `f` is given only the items of its own source, and only `pass` has none.
    this.f = f as Step;
  }

  [Symbol.iterator](): IterableIterator<A> {
    const walk = new Walk();
    walk.push(new Unstarted(this), ENTER_ITEM);
    // The cast is safe: the dictionary's signatures tie `A` to what `f` gives.
    return iterate(walk, enter) as IterableIterator<A>;
  }
}

/**
 * Entering a search runs the user's code, which must wait for the first read. So a walk starts with
 * this choice, whose one item is the search itself. It is closed only if it was never read.
 */
class Unstarted implements Reader {
  constructor(readonly value: Search<unknown>) {}

  next(walk: Walk): boolean {
    walk.choice = undefined;
    return true;
  }

  close(): void {
    closeHeld([this.value]);
  }
}

const ENTER_ITEM: Rest = { kind: "bind", f: (search) => search, index: 0, outer: undefined };

/** The `Enter` that knows every pipe. To an `async` walk, a `Seq` is a source like any other. */
export function enter(
  walk: Walk,
  source: unknown,
  rest?: Rest,
  bind?: string,
  async?: boolean,
): void {
  // What most candidates of a search give.
  if (source === nothing) return;
  for (; ; bind = undefined) {
    const branded = brands(source);
    const kind = async ? branded?.["~asyncSeq"] : (branded?.["~seq"] ?? branded?.["~method"]);
    if (typeof kind !== "string" || kind === "indexed") break;
    // The cast is safe: the brand has just been checked.
    const { f, source: inner } = source as Pipe;
    source = kind === "defer" ? f() : inner;
    // Unlike a method, a bind leaves nothing on the walk's stack, so a tail call takes no memory.
    if (kind === "bind") rest = { kind, f, index: 0, outer: rest };
    else if (kind === "ensure") rest = startEnsure(walk, f, rest, async);
    else if (kind !== "defer" && kind !== "pass") {
      rest = walk.start(kind, f, rest);
      // A long chain of methods is no deep recursion, which is what `ArrayReader` looks out for.
      if (walk.choice) walk.choice.depth = 0;
    }
  }
  if (async && isAsyncIterable(source)) return void walk.push(asyncCursorOf(source), rest);
  // The cast is safe: the brand has just been checked.
  if (brands(source)?.["~seq"] === "indexed") {
    return pushIndexed(walk, source as Indexed<unknown>, rest, async);
  }
  if (!async && isPlainArray(source)) return void walk.push(new ArrayReader(source), rest);
  const items = (async ? syncItemsOf : itemsOf)(source, bind);
  // Only an Option or a Result is read through something else, and its size cannot change.
  if (items !== source) pushIndexed(walk, fixed([...items]), rest, async);
  else walk.push(new Cursor(items[Symbol.iterator]()), rest);
}

/** With no choices left inside it, an ensured part is over as its last item leaves. */
function startEnsure(
  walk: Walk,
  close: () => unknown,
  outer: Rest | undefined,
  async?: boolean,
): Rest {
  const floor = walk.push({ close });
  const f = (item: unknown) => {
    if (walk.choice !== floor) return item;
    walk.choice = floor.earlier;
    const closing = close();
    return async ? Promise.resolve(closing).then(() => item) : item;
  };
  return { kind: "map", f, index: 0, outer };
}
