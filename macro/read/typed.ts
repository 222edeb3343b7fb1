// Reads a typed block into the IR. That is the generator spelling, `function* ($) { … }`, so named
// because plain TypeScript can infer its types. The parameter, usually `$`, is called the binder.
//
// This file checks that every `yield` is a bind or a guard. The files in `typed/` then move each
// one into a statement of its own, starting from `typed/sequencer.ts`.
import type { Node, Statement, YieldExpression } from "@babel/types";
import type { Context } from "../context.js";
import { forEachChild, isDeferred, unwrapped, walk, wrap } from "../syntax/nodes.js";
import { resolveScopes } from "../syntax/scopes.js";
import { findStatement, stepOf } from "../ir.js";
import { jumpTargets } from "../syntax/statements.js";
import { binderOf, Sequencer } from "./typed/sequencer.js";
import { readStatements } from "./typed/statements.js";

/** Reads `function* ($) { const x = yield* $(xs); return value; }`. */
export function readTyped(cx: Context, body: Statement[], binder: string | undefined): Statement[] {
  const targeted = new Set(jumpTargets(body).values());
  const label = findStatement(
    body,
    (statement) => statement.type === "LabeledStatement" && !targeted.has(statement),
  );
  if (label?.type === "LabeledStatement") cx.fail("mixed-spellings", label, label.label.name);
  checkBinder(cx, body, binder);
  const statements = readStatements(new Sequencer(cx), body);
  findStatement(statements, (statement) => avoidDirective(cx, statement));
  return statements;
}

/** The code after a bind may start a function, where `"text";` would become a directive. */
function avoidDirective({ t }: Context, statement: Statement): void {
  if (statement.type !== "ExpressionStatement" || stepOf(statement)) return;
  if (unwrapped(statement.expression).type !== "StringLiteral") return;
  statement.expression = t.unaryExpression("void", statement.expression);
}

/** `yield* (c ? $(a) : $(b))` is `c ? yield* $(a) : yield* $(b)`, and likewise with a comma. */
function distribute(node: YieldExpression): void {
  const choice = node.delegate && node.argument && unwrapped(node.argument);
  if (!choice) return;
  if (choice.type === "ConditionalExpression") {
    wrap(node, (inner) => ({
      ...choice,
      consequent: { ...inner, argument: choice.consequent },
      alternate: { ...inner, argument: choice.alternate },
    }));
  } else if (choice.type === "SequenceExpression") {
    wrap(node, (inner) => ({
      ...choice,
      expressions: [
        ...choice.expressions.slice(0, -1),
        { ...inner, argument: choice.expressions.at(-1) },
      ],
    }));
  }
}

/** Every yield must call the block's own binder, and nothing else may mention it. */
function checkBinder(cx: Context, body: Statement[], binder: string | undefined): void {
  const calls = new Map<Node, YieldExpression>();
  const visit = (node: Node): void => {
    if (node.type === "YieldExpression") distribute(node);
    if (node.type === "YieldExpression") {
      const callee = binderOf(node);
      if (!callee || callee.name !== binder) cx.fail("bad-yield", node);
      calls.set(callee, node);
      // `$(…)` is compiled away, and its comments are not.
      if (node.argument) cx.js.withCommentsOf(node.argument, node);
    }
    forEachChild(cx, node, (child, key) => isDeferred(cx, node, key) || visit(child));
  };
  body.forEach(visit);
  if (binder === undefined) return;

  // Resolving scopes is slow, so it is skipped if the binder's name appears only in those calls.
  const block = cx.t.blockStatement(body);
  let mentions = 0;
  walk(cx, block, (node) => void ("name" in node && node.name === binder && mentions++));
  if (mentions === calls.size) return;

  const declaration = cx.js.declare("const", binder);
  const { locals, useOf } = resolveScopes(cx, [declaration, block]);
  for (const [callee, node] of calls) {
    if (useOf.get(callee)?.variable.declaration !== declaration) cx.fail("bad-yield", node);
  }
  const stray = locals[0]?.uses.slice(1).find((use) => !calls.has(use.node));
  if (stray) cx.fail("binder-escapes", stray.node, binder);
}
