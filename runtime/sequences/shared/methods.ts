// The methods that give another sequence, which are the same for `Seq` and `AsyncSeq`. Each has a
// row in `RULES`, or is written with one that has. Every way of reading a sequence follows those
// rows, and knows no method by name: `./walk.js`, `../sync/sequence.js`, `../async/search.js` and
// `../async/reducer.js`.
import { checkCount } from "./arguments.js";
import { warnings } from "./warnings.js";

export type Callback<A, B = unknown> = (item: A, index: number) => B;

/** A callback, as the runtime holds it. */
export type Step = (item?: unknown, index?: number) => unknown;

/** Takes an item, and gives something truthy if it wants no more. */
export type Sink<A = unknown> = (item: A) => unknown;

/** What a method passes on, once it has called its callback with an item and has the result. */
export type Rule = Shortcut &
  (
    | { readonly gives: "result" }
    | { readonly gives: "items of result" }
    | { readonly gives: "item"; passes(result: unknown, stage: Stage): unknown }
  );

interface Shortcut {
  /**
   * The rule as a plain function in front of `next`, which is how a method such as `toArray` reads a
   * `Seq` fastest. Without one, the walk follows the rule. One function made from any rule would be
   * half as slow again, because the engine could specialise it for none.
   */
  sink?(f: Step, next: Sink): Sink;
}

/** One method, during one read of a sequence. */
export interface Stage<R extends Rule = Rule> {
  readonly rule: R;
  f: Step;
  /** How many items it has been given. */
  index: number;
  /** Its rule sets this when it wants no item after the current one. */
  isDone: boolean;
  /** The stage that its items go on to. */
  readonly outer: Stage<R> | undefined;
}

export function stageOf<R extends Rule>(rule: R, f: Step, outer?: Stage<R>): Stage<R> {
  return { rule, f, index: 0, isDone: false, outer };
}

/** Other copies of the runtime read these names from a sequence, so each keeps its meaning. */
export const RULES = {
  map: {
    gives: "result",
    sink(f, next) {
      let index = 0;
      return (item) => next(f(item, index++));
    },
  },
  /** It has no sink, because recursion through it must take no stack. */
  flatMap: { gives: "items of result" },
  filter: {
    gives: "item",
    passes: (result) => result,
    sink(f, next) {
      let index = 0;
      return (item) => f(item, index++) && next(item);
    },
  },
  takeWhile: {
    gives: "item",
    passes(result, stage) {
      stage.isDone = !result;
      return result;
    },
    sink(f, next) {
      let index = 0;
      return (item) => !f(item, index++) || next(item);
    },
  },
  /** Passes items on, up to and including the first for which the callback gives true. */
  takeUntil: {
    gives: "item",
    passes(result, stage) {
      stage.isDone = !!result;
      return true;
    },
    sink(f, next) {
      let index = 0;
      return (item) => next(item) || f(item, index++);
    },
  },
} satisfies Record<string, Rule>;

export type Method = keyof typeof RULES;

/** False of a method that only a newer copy of the runtime has. Its sequence is read as any iterable is. */
export function isMethod(kind: unknown): kind is Method {
  return typeof kind === "string" && {}.hasOwnProperty.call(RULES, kind);
}

/** Each method gives an `S`, a sequence of `never`. The public interfaces say of what it really is. */
export abstract class Chained<A, S> {
  /** Throws, in the name of the method, unless `f` is a function. */
  protected abstract pipe(kind: Method, f: Callback<A>): S;

  /** A sequence with no items, which closes any iterator that this one holds open. */
  protected abstract closed(): S;

  map(f: Callback<A>): S {
    return this.pipe("map", f);
  }

  filter(test: Callback<A>): S {
    return this.pipe("filter", test);
  }

  flatMap(f: Callback<A>): S {
    return this.pipe("flatMap", f);
  }

  takeWhile(test: Callback<A>): S {
    return this.pipe("takeWhile", test);
  }

  take(count: number): S {
    const lastIndex = wholeCount(count, "take") - 1;
    // The item after the last is never computed, so taking none does not start the source.
    if (lastIndex < 0) return this.closed();
    return this.pipe("takeUntil", (_, index) => index === lastIndex);
  }

  drop(count: number): S {
    const firstIndex = wholeCount(count, "drop");
    return this.filter((_, index) => index >= firstIndex);
  }
}

warnings?.watchJSON(Chained.prototype);

function wholeCount(count: number, method: string): number {
  return Math.floor(Number(checkCount(count, method)));
}
