// Moves binds out of each kind of expression. An operand that is evaluated only sometimes becomes
// an `if`:
//
//   a && (yield* $(m))      let _result = a;
//                           if (_result) { bind _bound ← m; _result = _bound; }
import type {
  AssignmentExpression,
  ConditionalExpression,
  Expression,
  LogicalExpression,
  LVal,
  Statement,
} from "@babel/types";
import { mark } from "../../ir.js";
import { isMacroUse } from "../../babel/other-macros.js";
import { unwrapped } from "../../syntax/nodes.js";
import { sequenceCall, sequenceChain, sequenceTag } from "./calls.js";
import { sequenceClass } from "./classes.js";
import { takenApart } from "./comments.js";
import { sequenceOperands } from "./operands.js";
import { assignPattern, savedPlace } from "./patterns.js";
import { partsOf, type Sequencer } from "./sequencer.js";

/** `Sequencer.value`, for a node that holds a bind. */
export function sequenceValue(s: Sequencer, node: Expression): Expression {
  const { t, js } = s.cx;
  if (isMacroUse(node)) s.cx.fail("bind-in-macro", node);
  switch (node.type) {
    case "YieldExpression": {
      const target = partsOf(node).isGuard ? undefined : t.identifier(s.temporary("bound"));
      s.step(node, target);
      return target ? t.identifier(target.name) : js.undefined();
    }
    case "SequenceExpression": {
      const last = s.value(lastOfSequence(s, node));
      // A comma must stay: `(a, b.c)()` has no `this`, and `delete (a, b.c)` deletes nothing.
      return s.isConstant(last) ? last : t.sequenceExpression([t.numericLiteral(0), last]);
    }
    case "LogicalExpression":
      if (!s.hasYield(node.right)) return { ...node, left: s.value(node.left) };
      return shortCircuit(s, node);
    case "ConditionalExpression": {
      if (!s.hasYield(node.consequent) && !s.hasYield(node.alternate)) {
        return { ...node, test: s.value(node.test) };
      }
      const result = s.temporary("result");
      s.emit(js.declare("let", result));
      branch(s, node, (part) => s.emit(js.run(js.assign(result, s.value(part)))));
      return t.identifier(result);
    }
    case "AssignmentExpression":
      return sequenceAssignment(s, node);
    case "CallExpression":
      return sequenceCall(s, node);
    case "ClassExpression":
      return sequenceClass(s, node);
    case "TaggedTemplateExpression":
      return sequenceTag(s, node);
    case "OptionalMemberExpression":
    case "OptionalCallExpression":
      return sequenceChain(s, node, js.undefined());
    case "UnaryExpression": {
      const operand = unwrapped(node.argument);
      if (node.operator !== "delete" || operand.type !== "OptionalMemberExpression") {
        return sequenceOperands(s, node);
      }
      return sequenceChain(s, operand, t.booleanLiteral(true), (last) =>
        t.unaryExpression("delete", last),
      );
    }
    default:
      return sequenceOperands(s, node);
  }
}

/** `Sequencer.effect`, for a node that holds a bind. */
export function sequenceEffect(s: Sequencer, expression: Expression): void {
  const { js } = s.cx;
  const node = takenApart(s.cx, expression);
  if (node.type === "YieldExpression") s.step(node);
  else if (node.type === "SequenceExpression") s.effect(lastOfSequence(s, node));
  else if (node.type === "ConditionalExpression") branch(s, node, (part) => s.effect(part));
  else if (node.type === "LogicalExpression") {
    const test = evaluatesRight(s, node.operator, s.value(node.left));
    const rest = s.collect(() => s.effect(node.right));
    s.emit(js.if(mark(test, { leadsTo: node.right.loc }), rest));
  } else {
    const value = s.value(node);
    if (!s.isConstant(value)) s.emit(js.run(value));
  }
}

/** Emits `node` as an `if`, with what `arm` emits for each side. */
export function branch(
  s: Sequencer,
  node: ConditionalExpression,
  arm: (part: Expression) => void,
): void {
  const { t } = s.cx;
  const test = s.value(node.test);
  const side = (part: Expression): Statement => t.blockStatement(s.collect(() => arm(part)));
  s.emit(s.cx.js.at(node, t.ifStatement(test, side(node.consequent), side(node.alternate))));
}

/** Emits all but the last part of a comma expression, and returns the last. */
export function lastOfSequence(
  s: Sequencer,
  { expressions }: Extract<Expression, { type: "SequenceExpression" }>,
): Expression {
  return expressions.reduce((earlier, next) => (s.effect(earlier), next));
}

function shortCircuit(s: Sequencer, node: LogicalExpression): Expression {
  const { operator, left, right } = node;
  const { t, js } = s.cx;
  const result = s.temporary("result");
  s.emit(js.declare("let", result, s.value(left)));
  const rest = s.collect(() => s.emit(js.run(js.assign(result, s.value(right)))));
  const test = evaluatesRight(s, operator, t.identifier(result));
  s.emit(js.if(mark(test, { leadsTo: right.loc }), rest));
  return t.identifier(result);
}

/** The condition on `left` under which the right operand is evaluated. */
function evaluatesRight(
  { cx: { t, js } }: Sequencer,
  operator: LogicalExpression["operator"],
  left: Expression,
): Expression {
  if (operator === "??") return js.binary(left, "==", t.nullLiteral());
  return operator === "&&" ? left : js.not(left);
}

function sequenceAssignment(s: Sequencer, node: AssignmentExpression): Expression {
  const { t, js } = s.cx;
  const left = unwrapped(node.left);
  if (left.type === "ObjectPattern" || left.type === "ArrayPattern") {
    if (!s.hasYield(left)) return { ...node, right: s.value(node.right) };
    const source = s.saved(node.right);
    assignPattern(s, left, source);
    return t.cloneNode(source);
  }

  // The cast is safe: what is not a pattern is a name or a member, which is both a target and an
  // expression.
  const place = savedPlace(s, left as LVal) as LVal & Expression;
  const operator = node.operator.slice(0, -1);
  if (operator === "" || !s.hasYield(node.right)) {
    return { ...node, left: place, right: s.value(node.right) };
  }
  if (operator === "&&" || operator === "||" || operator === "??") {
    const assignment = js.at(node, js.assign(place, node.right));
    return shortCircuit(s, t.logicalExpression(operator, t.cloneNode(place), assignment));
  }
  const old = s.saved(t.cloneNode(place));
  // The cast is safe: every other assignment operator is a binary operator and `=`.
  return js.at(node, js.assign(place, js.binary(old, operator as "+", s.value(node.right))));
}
