// A statement with no bind in it stays as it is, but for the ways out of it: `return`, a guard,
// a tail call, or a jump to a statement that has been lowered.
import type { Expression, Statement } from "@babel/types";
import { findStatement, statementOf, type Step, stepOf } from "../ir.js";
import { declarationIn, isLoop, isUsing, rewriteLists, unlabelled } from "../syntax/statements.js";
import type { Lowering } from "./state.js";

export function rewriteExits(lowering: Lowering, statement: Statement): Statement[] {
  const { cx } = lowering;
  const isExit = (inner: Statement) => stepOf(inner) ?? lowering.jumpOf(inner);
  if (isExit(statement)) return cx.js.commented(statement, exit(lowering, statement));
  if (!findStatement([statement], isExit)) return [statement];
  if (encloses(statement)) return detachExits(lowering, statement);
  return [
    rewriteLists(cx, statement, (list) => list.flatMap((inner) => rewriteExits(lowering, inner))),
  ];
}

/** Whether an exit must be out of `statement` before what follows it runs. */
function encloses(statement: Statement): boolean {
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

  // The operand is evaluated here, before the regions around it are left.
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
 * Each exit becomes a `break` out of the statement, and is taken after that. By then `finally`
 * blocks have run and iterators are closed, and a `catch` cannot see what comes next.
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
