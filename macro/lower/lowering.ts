// Lowering converts a block to continuation-passing style: the statements after a bind become the
// bind's body, which runs once for each value. An `Emitter` decides how each step is written.
//
//   x: xs;                bind x ← xs {
//   y: f(x);                bind y ← f(x) { pure x + y }
//   pure: x + y;          }
//
// This file handles statement lists and `if`. Join points, loops, `try` and exits have their own
// files.
import type { IfStatement, Node, Statement } from "@babel/types";
import type { Context } from "../context.js";
import { MAX_DEPTH } from "../diagnostics.js";
import { type Block, hasBind, stepOf } from "../ir.js";
import {
  completes,
  isJump,
  isLoop,
  isUsing,
  type Jump,
  jumpTargets,
  listOf,
  listsIn,
  unlabelled,
} from "../syntax/statements.js";
import { rewriteExits } from "./exits.js";
import { lowerSwitch, withJoin } from "./joins.js";
import type { Locals } from "./locals.js";
import { lowerLoop } from "./loops.js";
import type { Emitter, Lowering as State, Continuation } from "./interfaces.js";
import { lowerTry } from "./try.js";

export type { Emitter };

/** Past this depth code is printed with no indentation, which would otherwise grow quadratically. */
const INDENTED_DEPTH = 16;

export class Lowering implements State {
  regions = 0;
  /** How many binds and join points lead to the code being lowered. */
  depth = 0;
  hasEmptyStack = false;
  private readonly targets: Map<Jump, Statement>;
  private readonly breaks = new Map<Statement, Continuation>();
  private readonly continues = new Map<Statement, Continuation>();

  constructor(
    readonly cx: Context,
    readonly block: Block,
    readonly locals: Locals,
    readonly emitter: Emitter,
    readonly dictionary = "",
  ) {
    this.targets = jumpTargets(block.body);
  }

  lower(): Statement[] {
    return this.list(this.block.body, {
      emit: () => this.emitter.pure(undefined),
      repeatable: true,
      regions: 0,
    });
  }

  list(statements: Statement[], next: Continuation): Statement[] {
    // The braces make each `using` here dispose of its resource before `next` runs.
    if (statements.some(isUsing) && !statements.some(hasBind)) {
      const braces = this.cx.t.blockStatement(statements);
      const goesOn = completes(statements);
      return [...rewriteExits(this, braces), ...(goesOn ? this.goTo(next) : [])];
    }
    const out: Statement[] = [];
    for (const [index, statement] of statements.entries()) {
      if (hasBind(statement)) {
        const after = statements.slice(index + 1);
        const rest =
          after.length === 0
            ? next
            : { emit: () => this.list(after, next), repeatable: false, regions: this.regions };
        return [...out, ...this.cx.js.commented(statement, this.aroundBind(statement, rest))];
      }
      const goesOn = completes([statement]);
      out.push(...rewriteExits(this, statement));
      if (!goesOn) return out;
    }
    return [...out, ...this.goTo(next)];
  }

  goTo(next: Continuation): Statement[] {
    const { js, helper } = this.cx;
    let statements = next.emit();
    for (let regions = next.regions; regions < this.regions; regions++) {
      statements = [
        js.return(
          js.call(helper("leave"), this.dictionary, js.arrow([], statements, this.block.async)),
        ),
      ];
    }
    return statements;
  }

  deeper(origin: Node, lower: () => Statement[], hasEmptyStack = false): Statement[] {
    if (++this.depth > MAX_DEPTH) this.cx.fail("block-too-deep", origin);
    const outer = this.hasEmptyStack;
    this.hasEmptyStack = hasEmptyStack;
    const statements = lower();
    this.hasEmptyStack = outer;
    if (this.depth-- === INDENTED_DEPTH) {
      for (const statement of statements) Object.assign(statement, { _compact: true });
    }
    return statements;
  }

  inRegion<T>(lower: () => T): T {
    if (this.emitter.hasPlainJumps) return lower();
    this.regions++;
    const lowered = lower();
    this.regions--;
    return lowered;
  }

  jumpOf(statement: Statement): Continuation | undefined {
    const target = isJump(statement) && this.targets.get(statement);
    if (!target) return undefined;
    return statement.type === "BreakStatement"
      ? this.breaks.get(target)
      : this.continues.get(unlabelled(target));
  }

  continuesAt(loop: Statement, next: Continuation): void {
    this.continues.set(loop, next);
  }

  private aroundBind(statement: Statement, next: Continuation): Statement[] {
    const step = stepOf(statement);
    if (step?.kind === "bind") {
      const { before, rest } = this.locals.copyForBind(
        step,
        this.deeper(statement, () => this.goTo(next), this.emitter.isTrampolined),
      );
      return [...before, ...this.emitter.bind(step, rest)];
    }
    if (statement.type === "BlockStatement") return this.list(statement.body, next);
    if (statement.type === "IfStatement" && !bothSidesComplete(statement)) {
      return this.branches(statement, next);
    }

    return withJoin(this, statement, next, (after) => {
      this.breaks.set(statement, after);
      if (statement.type === "IfStatement") return this.branches(statement, after);
      if (statement.type === "LabeledStatement") return this.list([statement.body], after);
      if (statement.type === "SwitchStatement") return lowerSwitch(this, statement, after);
      if (statement.type === "TryStatement") return lowerTry(this, statement, after);
      if (isLoop(statement)) return lowerLoop(this, statement, after);
      return this.cx.fail("unsupported-position", statement, statement.type);
    });
  }

  /** A lowered list always ends in a jump, so the `else` part can simply follow the `if`. */
  private branches(statement: IfStatement, next: Continuation): Statement[] {
    const { js } = this.cx;
    const consequent = this.list(listOf(statement.consequent), next);
    return [
      js.at(statement, js.if(statement.test, consequent)),
      ...this.list(listOf(statement.alternate), next),
    ];
  }
}

/** True if control can reach the end of both sides of the `if`. */
function bothSidesComplete(statement: IfStatement): boolean {
  return listsIn(statement).every(completes);
}

/** True if lowering will make a join point: two paths reach the same code, and one has a bind. */
export function needsJoins(statements: Statement[], isFollowed = false): boolean {
  return statements.some((statement, index) => {
    if (stepOf(statement) || !hasBind(statement)) return false;
    const followed = isFollowed || index < statements.length - 1;
    if (statement.type !== "BlockStatement" && statement.type !== "IfStatement") return true;
    if (statement.type === "IfStatement" && followed && bothSidesComplete(statement)) return true;
    return listsIn(statement).some((list) => needsJoins(list, followed));
  });
}
