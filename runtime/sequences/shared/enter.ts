// How the walk of `./walk.js` enters what a dictionary has built, or any other source.
import { asyncCursorOf, isAsyncIterable, syncItemsOf } from "../async/sources.js";
import { fixed, type Indexed, nothing } from "../sync/indexed.js";
import { Cursor, isPlainArray } from "./cursor.js";
import { isMethod, type Rule, RULES, stageOf } from "./methods.js";
import { brands, type Pipe } from "./pipe.js";
import { ArrayReader, pushIndexed } from "./readers.js";
import { itemsOf } from "./sources.js";
import { warnings } from "./warnings.js";
import { BIND, type Rest, type Walk } from "./walk.js";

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
    if (kind === undefined || kind === "indexed") break;
    // The cast is safe: each branch that reads the pipe has checked its brand.
    const pipe = source as Pipe;
    // Unlike a method, a bind leaves nothing on the walk's stack, so a tail call takes no memory.
    if (kind === "bind") rest = stageOf(BIND, pipe.f, rest);
    else if (kind === "ensure") rest = startEnsure(walk, pipe.f, rest, async);
    else if (kind === "defer") {
      const { f } = pipe;
      source = f();
      continue;
    } else if (isMethod(kind)) {
      rest = walk.start(kind, pipe.f, rest);
      // A long chain of methods is no deep recursion, which is what `ArrayReader` looks out for.
      if (walk.choice) walk.choice.depth = 0;
    } else if (kind !== "pass") {
      // Only a newer copy of the runtime has this kind, so its sequence is read as any iterable is.
      kind satisfies never;
      break;
    }
    source = pipe.source;
  }
  if (async && isAsyncIterable(source)) return void walk.push(asyncCursorOf(source), rest);
  // The cast is safe: the brand has just been checked.
  if (brands(source)?.["~seq"] === "indexed") {
    return pushIndexed(walk, source as Indexed<unknown>, rest, async);
  }
  if (!async && isPlainArray(source)) return void walk.push(new ArrayReader(source), rest);
  const items = (async ? syncItemsOf : itemsOf)(source, bind);
  // Only an Option or a Result is read through something else, and its size cannot change.
  if (items !== source) return pushIndexed(walk, fixed([...items]), rest, async);
  const cursor = new Cursor(items[Symbol.iterator]());
  warnings?.watchCursor(cursor, source, bind);
  walk.push(cursor, rest);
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
  return stageOf<Rule>(RULES.map, f, outer);
}
