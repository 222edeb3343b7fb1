// What the `Seq` dictionary builds. The walk of `../shared/walk.js` runs it.
import { enter } from "../shared/enter.js";
import { closeHeld } from "../shared/held.js";
import { stageOf, type Step } from "../shared/methods.js";
import type { Operation, Pipe } from "../shared/pipe.js";
import { BIND, iterate, type Reader, Walk } from "../shared/walk.js";
import { Sequence } from "./sequence.js";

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

const ENTER_ITEM = /* @__PURE__ */ stageOf(BIND, (search) => search);
