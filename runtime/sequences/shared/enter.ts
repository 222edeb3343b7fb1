// How the walk of `./walk.js` enters what a dictionary has built, or any other source.
import { asyncCursorOf, isAsyncIterable, syncItemsOf } from "../async/sources.js";
import { fixed, type Indexed, nothing } from "../sync/indexed.js";
import { Cursor, isPlainArray } from "./cursor.js";
import { brands, type Pipe } from "./pipe.js";
import { ArrayReader, pushIndexed } from "./readers.js";
import { itemsOf } from "./sources.js";
import type { Rest, Walk } from "./walk.js";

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
