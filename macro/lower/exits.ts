// Lowers a statement that has no bind in it. Such a statement stays as it is, except for its exits:
// a `return`, a guard, a tail call, or a jump to a loop or label that has become a function.
//
//   if (done) return x;         if (done) return _M.pure(x);
//   if (skip) continue;         if (skip) return _again(_M, () => _round());
import type { Expression, Statement } from "@babel/types";
import { findStatement, statementOf, type Step, stepOf } from "../ir.js";
import { declarationIn, isLoop, isUsing, rewriteLists, unlabelled } from "../syntax/statements.js";
import type { Lowering } from "./interfaces.js";

export function rewriteExits(lowering: Lowering, statement: Statement): Statement[] {
  const { cx } = lowering;
  const isExit = (inner: Statement) => stepOf(inner) ?? lowering.jumpOf(inner);
  if (isExit(statement)) return cx.js.commented(statement, exit(lowering, statement));
  if (!findStatement([statement], isExit)) return [statement];
  if (mustEndBeforeExit(statement)) return detachExits(lowering, statement);
  return [
    rewriteLists(cx, statement, (list) => list.flatMap((inner) => rewriteExits(lowering, inner))),
  ];
}

/** True if `statement` must have ended before an exit's code runs: a loop, a `try` or a `using`. */
function mustEndBeforeExit(statement: Statement): boolean {
  if (statement.type === "BlockStatement") {
    return statement.body.some((inner) => isUsing(declarationIn(inner)));
  }
  return statement.type === "TryStatement" || isLoop(unlabelled(statement));
}

function exit(lowering: Lowering, statement: Statement): Statement[] {
  const { cx, emitter } = lowering;
  const jump = lowering.jumpOf(statement);
  if (jump) return lowering.goTo(jump);
  const step = stepOf(statement);
  if (step?.kind === "guard") return emitter.guard(step.test);

  // The value is computed first, before any loop around it is closed or any `finally` runs.
  const before: Statement[] = [];
  const saved = (value: Expression): Expression => {
    if (lowering.regions === 0) return value;
    const name = cx.fresh("result");
    before.push(cx.js.declare("const", name, value));
    return cx.js.at(value, cx.t.identifier(name));
  };
  const emit = (): Statement[] =>
    step?.kind === "tail"
      ? emitter.tail({ ...step, source: saved(step.source) })
      : emitter.pure(step?.kind === "pure" && step.value ? saved(step.value) : undefined);
  const leaving = lowering.goTo({ emit, repeatable: false, regions: 0 });
  return [...before, ...leaving];
}

/**
 * Turns each exit into a `break` out of the statement, followed by the exit's own code. By then
 * `finally` blocks have run, iterators are closed, and a `catch` cannot catch what that code throws.
 *
 *   _done: {
 *     _exit: { for (…) { _result = x; break _exit; } break _done; }
 *     return _M.pure(_result);
 *   }
 */
function detachExits(lowering: Lowering, statement: Statement): Statement[] {
  const { cx } = lowering;
  const { t, js } = cx;
  const breakTo = (label: string) => t.breakStatement(t.identifier(label));
  const exits = new Map<unknown, { label: string; statement: Statement }>();
  let result: string | undefined;

  const leaveFor = (key: unknown, taken: Statement): Statement => {
    const found = exits.get(key) ?? { label: cx.fresh("exit"), statement: taken };
    exits.set(key, found);
    return breakTo(found.label);
  };
  const detachStep = (step: Step, origin: Statement): Statement[] => {
    if (step.kind === "guard") {
      const failed = statementOf(cx, { kind: "guard", test: t.booleanLiteral(false) }, origin);
      return [js.if(js.not(step.test), [leaveFor("guard", failed)])];
    }
    result ??= cx.fresh("result");
    const stored = t.identifier(result);
    const value = step.kind === "pure" ? (step.value ?? js.undefined()) : step.source;
    const taken = statementOf(
      cx,
      step.kind === "pure" ? { ...step, value: stored } : { ...step, source: stored },
      origin,
    );
    const awaited = lowering.block.async && step.kind === "pure" ? t.awaitExpression(value) : value;
    return [
      js.run(js.assign(result, awaited)),
      leaveFor(step.kind === "pure" ? "pure" : step, taken),
    ];
  };
  const detach = (inner: Statement): Statement[] => {
    const step = stepOf(inner);
    const jump = lowering.jumpOf(inner);
    if (!step && !jump) return [rewriteLists(cx, inner, (list) => list.flatMap(detach))];
    return js.commented(inner, step ? detachStep(step, inner) : [leaveFor(jump, inner)]);
  };

  const done = cx.fresh("done");
  const labelled = (label: string, body: Statement[]) =>
    t.labeledStatement(t.identifier(label), t.blockStatement(body));
  let body = [...detach(statement), breakTo(done)];
  for (const { label, statement: taken } of exits.values()) {
    body = [labelled(label, body), ...exit(lowering, taken)];
  }
  return [...(result ? [js.declare("let", result)] : []), labelled(done, body)];
}
