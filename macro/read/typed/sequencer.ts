// Moves the binds of a typed block out of expressions and into statements of their own. Whatever
// JavaScript evaluates before a bind is first saved in a temporary, so the order of evaluation
// holds:
//
//   return f() + (yield* $(m));      const _value = f();
//                                    bind _bound ← m
//                                    pure _value + _bound
//
// The other files of this folder each handle one kind of syntax, and emit through the `Sequencer`.
import type { Expression, Identifier, Node, Statement, YieldExpression } from "@babel/types";
import type { Context } from "../../context.js";
import { statementOf } from "../../ir.js";
import { memberName } from "../../syntax/imports.js";
import { forEachChild, isDeferred, unwrapped } from "../../syntax/nodes.js";
import { passCommentsInward } from "./comments.js";
import { sequenceEffect, sequenceValue } from "./expressions.js";

/** The `$` of `yield* $(m)` or `yield* $.guard(c)`, if `node` has one of those shapes. */
export function binderOf(node: YieldExpression): Identifier | undefined {
  const call = node.argument && unwrapped(node.argument);
  if (!node.delegate || call?.type !== "CallExpression") return undefined;
  if (call.arguments.length !== 1 || call.arguments[0]?.type === "SpreadElement") return undefined;
  const { callee } = call;
  const binder =
    callee.type === "MemberExpression" && memberName(callee) === "guard" ? callee.object : callee;
  return binder.type === "Identifier" ? binder : undefined;
}

/** The parts of a yield that `binderOf` has accepted. */
export function partsOf(node: YieldExpression): { isGuard: boolean; operand: Expression } {
  // The casts are safe: `binderOf` has checked the shape.
  const call = unwrapped(node.argument as Expression) as Extract<
    Expression,
    { type: "CallExpression" }
  >;
  return { isGuard: call.callee.type !== "Identifier", operand: call.arguments[0] as Expression };
}

export class Sequencer {
  private out: Statement[] = [];
  private readonly temporaries = new Set<string>();
  private readonly withoutYield = new Set<Node>();

  constructor(readonly cx: Context) {}

  hasYield(node: Node | null | undefined): boolean {
    if (!node || this.withoutYield.has(node)) return false;
    let found = node.type === "YieldExpression";
    forEachChild(this.cx, node, (child, key) => {
      found ||= !isDeferred(this.cx, node, key) && this.hasYield(child);
    });
    // Only a "no" can be remembered, since yields are taken out of nodes in place.
    if (!found) this.withoutYield.add(node);
    return found;
  }

  emit(...statements: Statement[]): void {
    this.out.push(...statements);
  }

  /** Returns the statements that `run` emits, and keeps them out of the current list. */
  collect(run: () => void): Statement[] {
    const statements: Statement[] = [];
    const outer = this.out;
    this.out = statements;
    run();
    this.out = outer;
    return statements;
  }

  /** Emits the binds in `node`, and returns the rest of it. Emit that before anything else. */
  value(node: Expression): Expression {
    if (!this.hasYield(node)) return node;
    passCommentsInward(this.cx, node);
    return this.cx.js.withCommentsOf(node, sequenceValue(this, node));
  }

  /** Emits `node` as a statement, where its value is not needed. */
  effect(node: Expression): void {
    if (this.hasYield(node)) sequenceEffect(this, node);
    else this.emit(this.cx.js.run(node));
  }

  /** Emits code that evaluates `node` here. Returns a name or a literal, which may be cloned. */
  saved(node: Expression): Expression {
    const value = this.value(node);
    if (this.isConstant(value)) return value;
    const name = this.temporary(value.type === "Identifier" ? value.name : "value");
    this.emit(this.cx.js.declare("const", name, value));
    return this.cx.t.identifier(name);
  }

  /** True if `node` has the same value whenever it is evaluated: a literal or a temporary. */
  isConstant(node: Expression): boolean {
    if (node.type === "Identifier") return this.temporaries.has(node.name);
    return /^(String|Numeric|Boolean|Null|BigInt)Literal$/.test(node.type);
  }

  /**
   * A new name, for a variable that is not assigned again once its expression has been evaluated.
   */
  temporary(hint: string): string {
    const name = this.cx.fresh(hint);
    this.temporaries.add(name);
    return name;
  }

  /** Emits the step for a yield. A bind with a `target` declares it. */
  step(node: YieldExpression, target?: Identifier, mutable?: boolean): void {
    const { isGuard, operand } = partsOf(node);
    const name = target?.loc ? target.name : `$(${this.cx.quote(operand)})`;
    const source = this.value(operand);
    this.emit(
      statementOf(
        this.cx,
        isGuard ? { kind: "guard", test: source } : { kind: "bind", name, source, target, mutable },
        node,
      ),
    );
  }
}
