// Reads the statements of a typed block into the IR, in which each bind is a whole statement:
//
//   const x = yield* $(m);           bind x ← m
//   if (yield* $(test)) { … }        bind _bound ← test; if (_bound) { … }
//   return yield* $(last);           tail last
import type {
  Expression,
  LVal,
  Statement,
  SwitchStatement,
  VariableDeclaration,
} from "@babel/types";
import { statementOf } from "../../ir.js";
import { hoistOutOfCases, sharesBetweenCases } from "../../lower/cases.js";
import { unwrapped } from "../../syntax/nodes.js";
import { isLoop, rewriteLists, unlabelled } from "../../syntax/statements.js";
import { readClass } from "./classes.js";
import { takenApart } from "./comments.js";
import { branch, lastOfSequence } from "./expressions.js";
import { sequenceLoopHead } from "./loops.js";
import { partsOf, type Sequencer } from "./sequencer.js";

/** `cleansUp` is true inside a `try` or a `for…of`, where a `return` cannot be a tail call. */
export function readStatements(
  s: Sequencer,
  statements: Statement[],
  cleansUp = false,
): Statement[] {
  return statements.flatMap((statement) =>
    s.hasYield(statement)
      ? s.cx.js.commented(
          statement,
          s.collect(() => readStatement(s, statement, cleansUp)),
        )
      : [statement],
  );
}

function readStatement(s: Sequencer, statement: Statement, cleansUp: boolean): void {
  const { t, js } = s.cx;
  const inner = unlabelled(statement);
  if (
    inner.type === "SwitchStatement" &&
    hasBindInTests(s, inner) &&
    sharesBetweenCases(s.cx, inner)
  ) {
    // The tests move in front of the switch, and must still see what its cases declare. The
    // switch's subject must not see that, so it is evaluated first, outside those declarations.
    const before = s.collect(() => (inner.discriminant = s.saved(inner.discriminant)));
    const scope = readStatements(s, [...hoistOutOfCases(s.cx, inner), statement], cleansUp);
    return s.emit(t.blockStatement([...before, t.blockStatement(scope)]));
  }
  if (isLoop(inner) || inner.type === "SwitchStatement") {
    // The statements taken out of the head go before any labels, which must stay on the loop.
    const before = s.collect(() =>
      isLoop(inner) ? sequenceLoopHead(s, inner) : sequenceSwitchHead(s, inner),
    );
    rewriteLists(s.cx, inner, (list) =>
      readStatements(s, list, cleansUp || inner.type === "ForOfStatement"),
    );
    return s.emit(before.length > 0 ? t.blockStatement([...before, statement]) : statement);
  }

  switch (statement.type) {
    case "ExpressionStatement":
      return s.effect(statement.expression);
    case "VariableDeclaration":
      return readDeclaration(s, statement);
    case "ReturnStatement":
      return statement.argument
        ? readReturn(s, statement.argument, statement, cleansUp)
        : undefined;
    case "ThrowStatement":
      statement.argument = s.value(statement.argument);
      break;
    case "IfStatement":
      statement.test = s.value(statement.test);
      break;
    case "ClassDeclaration":
      return readClass(s, statement);
    case "TryStatement": {
      const { handler } = statement;
      if (!handler?.param || !s.hasYield(handler.param)) break;
      const caught = s.temporary("error");
      handler.body = t.blockStatement([js.declare("let", handler.param, caught), handler.body]);
      handler.param = t.identifier(caught);
      break;
    }
    case "BlockStatement":
    case "LabeledStatement":
      break;
    default:
      s.cx.fail("unsupported-position", statement, statement.type);
  }
  s.emit(
    rewriteLists(s.cx, statement, (list) =>
      readStatements(s, list, cleansUp || statement.type === "TryStatement"),
    ),
  );
}

export function readDeclaration(s: Sequencer, { kind, declarations }: VariableDeclaration): void {
  const { t, js } = s.cx;
  for (const declarator of declarations) {
    const { id, init } = declarator;
    const bind = init && unwrapped(init);
    if (init && s.hasYield(id)) {
      const names = Object.keys(t.getBindingIdentifiers(id));
      s.emit(...names.map((name) => js.declare(kind === "var" ? kind : "let", name)));
      // The cast is safe: only a pattern can hold a bind.
      s.effect(js.assign(id as LVal, init));
    } else if (
      bind?.type === "YieldExpression" &&
      !partsOf(bind).isGuard &&
      id.type === "Identifier" &&
      /^(const|let)$/.test(kind)
    ) {
      // The name may end up in a loop head, where TypeScript allows no annotation.
      takenApart(s.cx, bind);
      s.step(bind, { ...id, typeAnnotation: null }, kind === "let");
    } else {
      const value = init && s.value(init);
      s.emit(t.variableDeclaration(kind, [{ ...declarator, init: value }]));
    }
  }
}

function readReturn(
  s: Sequencer,
  expression: Expression,
  origin: Statement,
  cleansUp: boolean,
): void {
  const node = s.hasYield(expression) ? takenApart(s.cx, expression) : expression;
  if (node.type === "ConditionalExpression" && s.hasYield(node)) {
    branch(s, node, (part) => readReturn(s, part, origin, cleansUp));
  } else if (node.type === "SequenceExpression" && s.hasYield(node)) {
    readReturn(s, lastOfSequence(s, node), origin, cleansUp);
  } else if (node.type === "YieldExpression" && !partsOf(node).isGuard && !cleansUp) {
    const { operand } = partsOf(node);
    const name = `$(${s.cx.quote(operand)})`;
    s.emit(statementOf(s.cx, { kind: "tail", name, source: s.value(operand) }, node));
  } else {
    s.emit(statementOf(s.cx, { kind: "pure", value: s.value(expression) }, origin));
  }
}

function hasBindInTests(s: Sequencer, { cases }: SwitchStatement): boolean {
  return cases.some(({ test }) => s.hasYield(test));
}

/** If a `case` test has a bind, the matching case is found first, and the switch is on its index. */
function sequenceSwitchHead(s: Sequencer, node: SwitchStatement): void {
  const { t, js } = s.cx;
  if (hasBindInTests(s, node)) {
    const subject = s.saved(node.discriminant);
    node.discriminant = node.cases.reduceRight((otherwise: Expression, clause, index) => {
      if (!clause.test) return otherwise;
      const matches = js.binary(t.cloneNode(subject), "===", clause.test);
      clause.test = t.numericLiteral(index);
      return t.conditionalExpression(matches, t.numericLiteral(index), otherwise);
    }, t.nullLiteral());
  }
  node.discriminant = s.value(node.discriminant);
}
