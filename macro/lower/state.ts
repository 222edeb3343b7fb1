// What the lowering of each construct is given. `lowering.ts` alone changes it, so the files for
// the constructs depend on this one and not on each other.
import type { Expression, Node, Statement } from "@babel/types";
import type { Context } from "../context.js";
import type { Bind, Block, Tail } from "../ir.js";
import type { Locals } from "./locals.js";

/** How an emitter spells each step. All but `guard` end the code they stand in. */
export interface Emitter {
  bind(bind: Bind, rest: Statement[]): Statement[];
  tail(tail: Tail): Statement[];
  pure(value: Expression | undefined): Statement[];
  guard(test: Expression): Statement[];
  /** Whether what follows a bind starts on an empty stack. */
  unwinds?: boolean;
}

/** Where control goes next. */
export interface Next {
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
  /** The dictionary's variable. Only blocks that `needsJoins` use it. */
  readonly dictionary: string;
  /** How many loops and `try`s with binds are around the code being lowered. */
  readonly regions: number;
  /** Whether the stack has been emptied since the nearest loop round or join point began. */
  readonly unwound: boolean;
  list(statements: Statement[], next: Next): Statement[];
  /** Leaves each region between here and `next`, innermost first. */
  goTo(next: Next): Statement[];
  /** Lowers code that will stand one function or loop further in. */
  deeper(origin: Node, lower: () => Statement[]): Statement[];
  /** Lowers code that can be left only through the runtime's `leave`. */
  inRegion<T>(lower: () => T): T;
  /** Where `statement` goes, if it is a jump to a statement that is being lowered. */
  jumpOf(statement: Statement): Next | undefined;
  continuesAt(loop: Statement, next: Next): void;
}
