// The `Seq` dictionary's pipes, and how a walk goes through any pipe.
import { isPlainArray } from "./cursor.js";
import { nothing } from "./indexed.js";
import { brands, type Operation, type Pipe, type Step } from "./pipe.js";
import { ArrayReader, pushIndexed } from "./readers.js";
import { Sequence } from "./sequence.js";
import { cursorOf, isAsyncIterable } from "./sources.js";
import { type Rest, run, type Walk } from "./walk.js";

export class Search<A> extends Sequence<A> implements Pipe {
  readonly "~seq": Operation;
  readonly f: Step;

  constructor(
    operation: Operation,
    readonly source: unknown,
    f: (item: never) => unknown,
  ) {
    super();
    this["~seq"] = operation;
    // `f` is given only the items of its own source.
    this.f = f as Step;
  }

  [Symbol.iterator](): IterableIterator<A> {
    // The dictionary's signatures tie `A` to what `f` gives.
    return run(this, enter) as IterableIterator<A>;
  }
}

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
    // The brand says so.
    const { f, source: inner } = source as Pipe;
    source = kind === "defer" ? f() : inner;
    // Unlike a method, a bind leaves nothing on the walk's stack, so a tail call takes no memory.
    if (kind === "bind") rest = { kind, f, index: 0, outer: rest };
    else if (kind === "ensure") rest = startEnsure(walk, f, rest, async);
    else if (kind !== "defer" && kind !== "pass") rest = walk.start(kind, f, rest);
  }
  if ((async && isAsyncIterable(source)) || !pushIndexed(walk, source, rest, bind, async)) {
    walk.push(
      !async && isPlainArray(source) ? new ArrayReader(source) : cursorOf(source, bind, async),
      rest,
    );
  }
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
