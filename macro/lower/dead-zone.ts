// Keeps JavaScript's temporal dead zone for a variable whose declaration the compiler has moved up.
// The variable becomes a `let`, but must still throw if it is used before its original declaration.
// If it was a `const`, it must also throw when it is assigned to.
//
//   f(x);               let x = _unset;
//   const x = 1;        f(_initialized(x, "x"));
//                       x = 1;
import type { Expression, ForXStatement, Node, Statement } from "@babel/types";
import type { Context } from "../context.js";
import { marksOf } from "../ir.js";
import { isMacroUse } from "../babel/other-macros.js";
import { forEachChild, isDeferred, walk, wrap } from "../syntax/nodes.js";
import { resolveScopes } from "../syntax/scopes.js";
import type { Use, Variable } from "../syntax/variables.js";
import { bracedIfInJsx } from "../syntax/jsx.js";

/**
 * In `for (const node of f(node))`, the second `node` is the loop's own, and has no value. Call this
 * before the source moves out of the head, and put the declarations that it gives in front of it:
 *
 *   let node = _unset;
 *   … f(_initialized(node, "node")) …
 */
export function guardLoopSource(cx: Context, { left, right }: ForXStatement): Statement[] {
  if (left.type !== "VariableDeclaration" || left.kind === "var") return [];
  const { t, js } = cx;
  const own = Object.keys(t.getBindingIdentifiers(left)).map((name) => js.declare("let", name));
  const source = js.run(right);
  const used = resolveScopes(cx, [...own, source]).locals.filter(({ uses }) =>
    uses.some(({ role }) => role !== "declare"),
  );
  const zone = new DeadZone(cx);
  const declarations = used.map((variable) => zone.declare(variable, () => true));
  zone.guard([source]);
  return declarations;
}

export class DeadZone {
  /** The uses that may run before the variable has its value. */
  private readonly early = new Map<Node, Use>();
  /** The assignments to a variable that was a `const`. */
  private readonly forbidden = new Map<Node, Use>();

  constructor(private readonly cx: Context) {}

  /**
   * Returns `let name = _unset;`, and records which uses need a check: those that `early` accepts.
   */
  declare(variable: Variable, early: (use: Use) => boolean): Statement {
    const { t, js, helper } = this.cx;
    const isConstant =
      t.isVariableDeclaration(variable.declaration) && variable.declaration.kind !== "let";
    for (const use of variable.uses) {
      if (use.role !== "declare" && early(use)) this.early.set(use.node, use);
      if (use.role === "write" && isConstant) this.forbidden.set(use.node, use);
    }
    return js.declare("let", variable.name, helper("unset"));
  }

  /** Adds the checks to the recorded uses that are under `roots`. */
  guard(roots: Node[]): void {
    if (this.early.size + this.forbidden.size > 0) roots.forEach((root) => this.visit(root, root));
  }

  private visit(node: Node, parent: Node): void {
    const { t } = this.cx;
    const use = this.early.get(node);
    if (use?.role === "read" && node.type === "Identifier") {
      return wrap(node, (name) => this.check(use, name));
    }
    // An assignment's target, a JSX element's name and a macro's arguments cannot be wrapped in a
    // call. Their checks go before the whole expression.
    const held = this.namesCheckedBefore(node);
    const checks = held.flatMap((name) => this.checksFor(name));
    forEachChild(this.cx, node, (child) => this.visit(child, node));
    if (checks.length === 0) return;
    if (t.isForXStatement(node)) {
      node.body = t.blockStatement([...checks.map(this.cx.js.run), node.body]);
      return;
    }
    // Everything else that `namesCheckedBefore` knows is an expression.
    wrap(node as Expression, (inner) =>
      bracedIfInJsx(this.cx, parent, t.sequenceExpression([...checks, inner])),
    );
  }

  private namesCheckedBefore(node: Node): Node[] {
    const names: Node[] = [];
    const collect = (current: Node): void => {
      names.push(current);
      forEachChild(this.cx, current, (child, key) => {
        if (!isDeferred(this.cx, current, key)) collect(child);
      });
    };
    if (isMacroUse(node)) collect(node);
    else if (node.type === "JSXElement") collect(node.openingElement.name);
    else if (node.type === "UpdateExpression") collect(node.argument);
    else if (node.type === "AssignmentExpression" || this.cx.t.isForXStatement(node)) {
      walk(this.cx, node.left, (part) => {
        if (this.forbidden.has(part) || this.early.get(part)?.role === "write") names.push(part);
      });
    }
    return names;
  }

  private checksFor(name: Node): Expression[] {
    const { t, js, helper } = this.cx;
    const [early, forbidden] = [this.early.get(name), this.forbidden.get(name)];
    this.early.delete(name);
    this.forbidden.delete(name);
    return [
      ...(early ? [this.check(early, t.identifier(early.variable.name))] : []),
      ...(forbidden ? [js.at(name, js.call(helper("readOnly"), this.quoted(forbidden)))] : []),
    ];
  }

  private check(use: Use, value: Expression): Expression {
    const { js, helper } = this.cx;
    return js.at(use.node, js.call(helper("initialized"), value, this.quoted(use)));
  }

  private quoted({ node, variable }: Use): Expression {
    return this.cx.t.stringLiteral(marksOf(node).writtenName ?? variable.name);
  }
}
