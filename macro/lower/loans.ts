// Has each callback in doubt check, when it is called, that the block has not moved on:
//
//   const _loans = _lender();
//   xs.some(_loans.lend("n", (_check) => (x) => (_check(), x > n)));
//   bind y ← ys
//   _loans.bound();
import type { Expression, Node, Statement } from "@babel/types";
import type { Loan } from "../check/captures.js";
import type { Context } from "../context.js";
import { type Block, hasBind, marksOf, type Step, stepOf } from "../ir.js";
import { unwrapped, wrap } from "../syntax/nodes.js";
import { isLoop, listOf, rewriteLists, unlabelled } from "../syntax/statements.js";

export function checkLoans(cx: Context, block: Block, loans: Loan[]): void {
  if (loans.length === 0) return;
  const { t, js } = cx;
  const lender = cx.fresh("loans");
  const sources = new Map<Node, string>();
  for (const { owner } of loans) {
    if (owner && !sources.has(owner)) sources.set(owner, cx.fresh("sourceLoans"));
  }
  for (const loan of loans) lend(cx, (loan.owner && sources.get(loan.owner)) ?? lender, loan);

  const tell = (method: string, to = lender) => js.run(js.method(to, method));
  const checked = (value: Expression, by = lender) =>
    wrap(value, (inner) => js.at(inner, js.method(by, "checked", inner)));

  function aroundStep(statement: Statement, step: Step, own: string | undefined): Statement[] {
    const operand = "source" in step ? step.source : "test" in step ? step.test : step.value;
    const wraps = sources.size > 0 && operand && (own || !mustKeepShape(cx, operand));
    if (wraps) checked(operand, own);
    return [
      ...(sources.size > 0 && !wraps ? [tell("checked")] : []),
      statement,
      ...(step.kind === "bind" ? [tell("bound", own)] : []),
    ];
  }

  /** Variables are copied for each round, and wherever paths join. */
  function markJoins(statement: Statement, own: string | undefined): void {
    if (isLoop(statement)) {
      if (own && "right" in statement) checked(statement.right, own);
      const start = own ? tell("bound", own) : tell("joined");
      statement.body = t.blockStatement([start, ...listOf(statement.body)]);
    } else if (statement.type === "SwitchStatement") {
      for (const { consequent } of statement.cases.slice(1)) {
        if (consequent.length > 0) consequent.unshift(tell("joined"));
      }
    } else if (statement.type === "TryStatement") {
      statement.handler?.body.body.unshift(tell("joined"));
      statement.finalizer?.body.unshift(tell("joined"));
    }
  }

  function inList(statements: Statement[]): Statement[] {
    return statements.flatMap((statement, index) => {
      const inner = unlabelled(statement);
      const own = sources.get(inner);
      const source = js.method(lender, "source", t.booleanLiteral(isLoop(inner)));
      const before = own ? [js.declare("const", own, source)] : [];
      const step = stepOf(statement);
      if (step) return [...before, ...aroundStep(statement, step, own)];

      rewriteLists(cx, inner, inList);
      if (!hasBind(statement)) return [statement];
      markJoins(inner, own);
      // After the last, whatever follows the statement around it has its own.
      return [...before, statement, ...(index < statements.length - 1 ? [tell("joined")] : [])];
    });
  }

  block.body = [js.declare("const", lender, js.call(cx.helper("lender"))), ...inList(block.body)];
}

function lend(cx: Context, lender: string, { fn, use, owner, mayWait }: Loan): void {
  const { t, js } = cx;
  const check = cx.fresh("check");
  const body = fn.body.type === "BlockStatement" ? fn.body : undefined;
  if (body) body.body.unshift(js.run(js.call(check)));
  // The body of any other is an expression.
  else Object.assign(fn, { body: t.sequenceExpression([js.call(check), fn.body as Expression]) });
  const name = t.stringLiteral(marksOf(use.node).writtenName ?? use.node.name);
  const patience = owner && mayWait ? [t.booleanLiteral(true)] : [];
  // A callback is an argument, and so an expression.
  wrap(fn as Expression, (inner) =>
    js.method(lender, "lend", name, js.arrow([check], [js.return(inner)]), ...patience),
  );
}

/** A name runs no code, and the emitters know a literal or a `range` by its form. */
function mustKeepShape(cx: Context, operand: Expression): boolean {
  const node = unwrapped(operand);
  if (node.type === "CallExpression") return cx.runtime.isExport(node.callee, "range");
  return node.type === "Identifier" || node.type === "ArrayExpression";
}
