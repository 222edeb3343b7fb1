// Where a failed bind can simply `return`, no continuation is needed. Each step is replaced where it
// stands, and the loops, branches and `try`s around it stay as they were written.
import type { Expression, Statement } from "@babel/types";
import type { Context } from "../context.js";
import { type Bind, marksOf, type Step, stepOf, type Tail } from "../ir.js";
import { completes, rewriteLists } from "../syntax/statements.js";

interface StepEmitter {
  bind(step: Bind | Tail, statement: Statement): Statement[];
  pure(value?: Expression): Statement[];
  guard(test: Expression): Statement;
}

export function replaceSteps(cx: Context, body: Statement[], emitter: StepEmitter): Statement[] {
  function emitStep(step: Step, statement: Statement): Statement[] {
    if (step.kind === "pure") return emitter.pure(step.value);
    return step.kind === "guard" ? [emitter.guard(step.test)] : emitter.bind(step, statement);
  }

  function emitList(statements: Statement[]): Statement[] {
    return statements.flatMap((statement) => {
      const step = !marksOf(statement).emitted && stepOf(statement);
      return step
        ? cx.js.commented(statement, emitStep(step, statement))
        : [rewriteLists(cx, statement, emitList)];
    });
  }

  const end = completes(body) ? emitter.pure() : [];
  return [...emitList(body), ...end];
}
