// Runs any nesting of `flatMap`s and chained methods in one loop, so that recursion takes no call
// stack. Each of those is a pipe: a source and a callback, kept as data. The walk is a backtracking
// search over them. For `xs.flatMap(f).map(g)` it holds
//
//   a choice for `xs`,    whose items go through   flatMap f → map g
//   a choice for `f(x)`,  whose items go through   map g
//
// It reads the latest choice until that has no more items, and then goes back to the one before.
import { type Closable, closeAll } from "./cursor.js";
import {
  isMethod,
  type Method,
  type Rule,
  RULES,
  type Stage,
  stageOf,
  type Step,
} from "./methods.js";
import { brands, type Pipe } from "./pipe.js";
import { cursorOf } from "./sources.js";

/** The continuation of an item: a linked list of the stages that it has yet to go through. */
export type Rest = Stage;

/** The rule of a dictionary's `flatMap`. Unlike the method, it gives its callback no index. */
export const BIND: Rule = { gives: "items of result" };

/** A `Cursor`, or something that reads as one. With no `next` it is only there to be closed. */
export interface Reader extends Closable {
  next?(walk: Walk, choice: Choice): boolean;
  readonly value?: unknown;
}

/** A source that may have more items: where the walk goes back to. */
export interface Choice {
  readonly reader: Reader;
  rest: Rest | undefined;
  readonly earlier: Choice | undefined;
  /** How many choices lie below this one. A search counts from the nearest chained method. */
  depth: number;
}

/** Goes down through pipes to the source that gives the first items, and pushes it. */
export type Enter = (walk: Walk, source: unknown, rest?: Rest, bind?: string) => void;

export class Walk {
  choice: Choice | undefined = undefined;
  /** The method that wants no more items. Until its source is gone, choices are closed unread. */
  stopped: Rest | undefined = undefined;

  push(reader: Reader, rest?: Rest): Choice {
    return (this.choice = {
      reader,
      rest,
      earlier: this.choice,
      depth: (this.choice?.depth ?? -1) + 1,
    });
  }

  /** Starts a run of a chained method, whose items go on to `outer`. */
  start(kind: Method, f: Step, outer: Rest | undefined): Rest {
    const rest = stageOf<Rule>(RULES[kind], f, outer);
    // The choices above this one belong to the method's source.
    this.push({ close: () => this.stopped === rest && (this.stopped = undefined) });
    return rest;
  }

  /** As in nested generators, the method's source is closed only when another item is asked for. */
  stopAfterItem(method: Rest): void {
    this.push({ close: () => (this.stopped ??= method) });
  }

  /** Closes every choice, inner first: see `closeAll`. */
  close(failing?: boolean): void {
    if (this.choice) closeAll(this.unwind(), failing);
  }

  /** Drops every choice, and gives their readers, outermost first. */
  unwind(): Closable[] {
    const open = [];
    for (; this.choice; this.choice = this.choice.earlier) open.push(this.choice.reader);
    return open.reverse();
  }
}

/** Knows only chained methods, so that a program with no dictionary carries none of its search. */
export function enterMethods(walk: Walk, source: unknown, rest?: Rest): void {
  for (let kind; isMethod((kind = brands(source)?.["~method"]));) {
    // The cast is safe: the brand has just been checked.
    const pipe = source as Pipe;
    rest = walk.start(kind, pipe.f, rest);
    source = pipe.source;
  }
  walk.push(cursorOf(source, "flatMap"), rest);
}

/**
 * The items of `walk`. The generator has been run into its `try`, so that it closes the walk's
 * choices even if `return` is called before the first `next`.
 */
export function iterate(walk: Walk, enter: Enter): Generator<unknown, void> {
  const generator = run(walk, enter);
  generator.next();
  return generator;
}

function* run(walk: Walk, enter: Enter): Generator<unknown, void> {
  try {
    // This one is for `iterate`.
    yield;
    for (let item; (item = next(walk, enter)) !== walk;) yield item;
  } catch (error) {
    walk.close(true);
    throw error;
  } finally {
    walk.close();
  }
}

/** The next item that has been through every pipe, or at the end `walk` itself. Loops are faster outside a generator. */
function next(walk: Walk, enter: Enter): unknown {
  choices: for (let choice; (choice = walk.choice);) {
    const { reader } = choice;
    let { rest } = choice;
    if (walk.stopped || !reader.next?.(walk, choice)) {
      walk.choice = choice.earlier;
      reader.close();
      continue;
    }
    let item = reader.value;
    for (; rest; rest = rest.outer) {
      const { rule, f } = rest;
      const result = rule === BIND ? f(item) : f(item, rest.index++);
      if (rule.gives === "items of result") {
        enter(walk, result, rest.outer, rule === BIND ? undefined : "flatMap");
        continue choices;
      } else if (rule.gives === "result") item = result;
      else {
        const passes = rule.passes(result, rest);
        if (rest.isDone) walk.stopAfterItem(rest);
        if (!passes) continue choices;
      }
    }
    return item;
  }
  return walk;
}
