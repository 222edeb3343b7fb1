// Turns "the statements after a bind" into something that the bind can run for each value.
import type { Expression, IfStatement, Node, Statement } from "@babel/types";
import type { Context } from "../context.js";
import { MAX_DEPTH } from "../diagnostics.js";
import { type Bind, type Block, hasBind, stepOf, type Tail } from "../ir.js";
import {
  completes,
  isLoop,
  type Jump,
  jumpTargets,
  listOf,
  listsIn,
} from "../syntax/statements.js";
import { rewriteExits } from "./exits.js";
import { lowerSwitch, withJoin } from "./joins.js";
import type { Locals } from "./locals.js";
import { lowerLoop } from "./loops.js";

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
  /** How many loops with binds are around it. */
  loops: number;
}

/** Past this depth code is printed with no indentation, which would otherwise grow quadratically. */
const INDENTED_DEPTH = 16;

export class Lowering {
  /** How many loops with binds are around the code being lowered. */
  loops = 0;
  /** How many binds and join points lead to it. */
  depth = 0;
  /** Whether the stack has been emptied since the nearest loop round or join point began. */
  unwound = false;
  readonly targets: Map<Jump, Statement>;
  readonly breaks = new Map<Statement, Next>();
  readonly continues = new Map<Statement, Next>();

  constructor(
    readonly cx: Context,
    readonly block: Block,
    readonly locals: Locals,
    readonly emitter: Emitter,
    /** The dictionary's variable. Only blocks that `needsJoins` use it. */
    readonly dictionary = "",
  ) {
    this.targets = jumpTargets(block.body);
  }

  lower(): Statement[] {
    return this.list(this.block.body, {
      emit: () => this.emitter.pure(undefined),
      repeatable: true,
      loops: 0,
    });
  }

  list(statements: Statement[], next: Next): Statement[] {
    const out: Statement[] = [];
    for (const [index, statement] of statements.entries()) {
      if (hasBind(statement)) {
        const after = statements.slice(index + 1);
        const rest =
          after.length === 0
            ? next
            : { emit: () => this.list(after, next), repeatable: false, loops: this.loops };
        return [...out, ...this.cx.js.commented(statement, this.aroundBind(statement, rest))];
      }
      const goesOn = completes([statement]);
      out.push(...rewriteExits(this, statement));
      if (!goesOn) return out;
    }
    return [...out, ...this.goTo(next)];
  }

  /** Leaves each loop between here and `next`, innermost first. */
  goTo(next: Next): Statement[] {
    const { js, helper } = this.cx;
    let statements = next.emit();
    for (let loops = next.loops; loops < this.loops; loops++) {
      statements = [
        js.return(
          js.call(helper("leave"), this.dictionary, js.arrow([], statements, this.block.async)),
        ),
      ];
    }
    return statements;
  }

  /** Lowers code that will stand one function or loop further in. */
  deeper(origin: Node, lower: () => Statement[], unwound = false): Statement[] {
    if (++this.depth > MAX_DEPTH) this.cx.fail("block-too-deep", origin);
    const outer = this.unwound;
    this.unwound = unwound;
    const statements = lower();
    this.unwound = outer;
    if (this.depth-- === INDENTED_DEPTH) {
      for (const statement of statements) Object.assign(statement, { _compact: true });
    }
    return statements;
  }

  private aroundBind(statement: Statement, next: Next): Statement[] {
    const step = stepOf(statement);
    if (step?.kind === "bind") {
      const { before, bind, rest } = this.locals.fork(
        step,
        this.deeper(statement, () => this.goTo(next), this.emitter.unwinds),
      );
      return [...before, ...this.emitter.bind(bind, rest)];
    }
    if (statement.type === "BlockStatement") return this.list(statement.body, next);
    if (statement.type === "IfStatement" && !rejoins(statement)) {
      return this.branches(statement, next);
    }

    return withJoin(this, statement, next, (after) => {
      this.breaks.set(statement, after);
      if (statement.type === "IfStatement") return this.branches(statement, after);
      if (statement.type === "LabeledStatement") return this.list([statement.body], after);
      if (statement.type === "SwitchStatement") return lowerSwitch(this, statement, after);
      if (isLoop(statement)) return lowerLoop(this, statement, after);
      return this.cx.fail("unsupported-position", statement, statement.type);
    });
  }

  /** No lowered list runs past its end, so the `else` needs no braces of its own. */
  private branches(statement: IfStatement, next: Next): Statement[] {
    const { js } = this.cx;
    const consequent = this.list(listOf(statement.consequent), next);
    return [
      js.at(statement, js.if(statement.test, consequent)),
      ...this.list(listOf(statement.alternate), next),
    ];
  }
}

function rejoins(statement: IfStatement): boolean {
  return listsIn(statement).every(completes);
}

/** Whether some code can be reached by two paths, one through a bind, and must become a function. */
export function needsJoins(statements: Statement[], isFollowed = false): boolean {
  return statements.some((statement, index) => {
    if (stepOf(statement) || !hasBind(statement)) return false;
    const followed = isFollowed || index < statements.length - 1;
    if (statement.type !== "BlockStatement" && statement.type !== "IfStatement") return true;
    if (statement.type === "IfStatement" && followed && rejoins(statement)) return true;
    return listsIn(statement).some((list) => needsJoins(list, followed));
  });
}
