// The interfaces of lowering. `lowering.ts` implements `Lowering`, and calls the files for loops,
// `try`, join points and exits. They import only these types, which avoids a cycle of imports.
//
// A region is a loop or a `try` that has a bind in it. The runtime has work to do when control
// leaves one, such as closing an iterator or running a `finally`, so every way out calls its
// `leave`.
import type { Expression, Node, Statement } from "@babel/types";
import type { Context } from "../context.js";
import type { Bind, Block, Tail } from "../ir.js";
import type { Locals } from "./locals.js";

/** How one kind of output writes each step. Only after `guard` does control go on to more code. */
export interface Emitter {
  bind(bind: Bind, rest: Statement[]): Statement[];
  tail(tail: Tail): Statement[];
  pure(value: Expression | undefined): Statement[];
  guard(test: Expression): Statement[];
  /** True if the monad calls a bind's continuation from a loop of its own, on an empty stack. */
  isTrampolined?: boolean;
  /**
   * True if, as well, no loop of the block has an iterator to close. Its loops are then not regions:
   * leaving one is a plain call, and starting one needs only to be deferred.
   */
  hasPlainJumps?: boolean;
}

/** A continuation: the code that runs when the statements being lowered reach their end. */
export interface Continuation {
  emit(): Statement[];
  /** Whether `emit` gives only a jump, and so may be called more than once. */
  repeatable: boolean;
  /** How many regions are around it. */
  regions: number;
}

export interface Lowering {
  readonly cx: Context;
  readonly block: Block;
  readonly locals: Locals;
  readonly emitter: Emitter;
  /** The name of the variable that holds the dictionary. Only loops and `try`s need it. */
  readonly dictionary: string;
  /** How many regions are around the code being lowered. */
  readonly regions: number;
  /** True if a bind has emptied the stack since the nearest loop round or join point began. */
  readonly hasEmptyStack: boolean;
  /** Lowers `statements`, followed by `next`. */
  list(statements: Statement[], next: Continuation): Statement[];
  /** The code that goes to `next`. It first leaves each region on the way, innermost first. */
  goTo(next: Continuation): Statement[];
  /** Lowers code that will be nested one function or loop deeper, and enforces the depth limit. */
  deeper(origin: Node, lower: () => Statement[]): Statement[];
  /** Lowers the code of a region. */
  inRegion<T>(lower: () => T): T;
  /** Where `statement` goes, if it is a jump to a statement that is being lowered. */
  jumpOf(statement: Statement): Continuation | undefined;
  /** Records where a `continue` of `loop` goes. */
  continuesAt(loop: Statement, next: Continuation): void;
}
