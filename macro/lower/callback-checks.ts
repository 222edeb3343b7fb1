// The compiler cannot tell whether a function stores its callback. So it adds a check, which throws
// if the callback is called after the block's variables have been copied:
//
//   xs.some((x) => x > n);    const _checks = _lender();
//   y: ys;                    xs.some(_checks.lend("n", (_check) => (x) => (_check(), x > n), true));
//                             bind y ← ys
//                             _checks.bound();
import type { Expression, Node, Statement } from "@babel/types";
import type { Callback } from "../check/closures.js";
import type { Context } from "../context.js";
import { type Block, type Step, stepOf } from "../ir.js";
import { unwrapped, wrap } from "../syntax/nodes.js";
import { isLoop, listOf, rewriteLists, unlabelled } from "../syntax/statements.js";

/** Gives the name of the variable that holds the checks of one run of the block. */
export function addCallbackChecks(cx: Context, block: Block, callbacks: Callback[]): string {
  const { t, js } = cx;
  const checks = cx.fresh("checks");
  /** The checks of each bind or loop whose source may run a callback between its values. */
  const ofSource = new Map<Node, string>();

  // A function may mention several variables. The strictest of its checks stands for them all.
  const leniency = ({ source }: Callback) => (!source ? 0 : source.mayRepeat ? 2 : 1);
  const checkOf = new Map<Node, string>();
  for (const callback of [...callbacks].sort((a, b) => leniency(a) - leniency(b))) {
    const { fn, source, useAfterPause } = callback;
    let check = checkOf.get(fn);
    if (!check) {
      const owner = source?.owner;
      if (owner && !ofSource.has(owner)) ofSource.set(owner, cx.fresh("sourceChecks"));
      check = addCheck(cx, callback, (owner && ofSource.get(owner)) ?? checks);
      checkOf.set(fn, check);
    }
    if (useAfterPause) wrap(useAfterPause, (inner) => js.call(check, inner));
  }

  const tell = (method: string, to = checks) => js.run(js.method(to, method));
  const checked = (value: Expression, by = checks) =>
    wrap(value, (inner) => js.at(inner, js.method(by, "checked", inner)));

  function aroundStep(statement: Statement, step: Step, own: string | undefined): Statement[] {
    const operand = "source" in step ? step.source : "test" in step ? step.test : step.value;
    const wraps = operand && (own || !mustKeepShape(cx, operand));
    if (wraps) checked(operand, own);
    return [
      ...(wraps ? [] : [tell("checked")]),
      statement,
      ...(step.kind === "bind" ? [tell("bound", own)] : []),
    ];
  }

  function inList(statements: Statement[]): Statement[] {
    return statements.flatMap((statement) => {
      const inner = unlabelled(statement);
      const own = ofSource.get(inner);
      const source = js.method(checks, "source", t.booleanLiteral(isLoop(inner)));
      const before = own ? [js.declare("const", own, source)] : [];
      const step = stepOf(statement);
      if (step) return [...before, ...aroundStep(statement, step, own)];

      rewriteLists(cx, inner, inList);
      if (!own || !t.isForXStatement(inner)) return [statement];
      checked(inner.right, own);
      inner.body = t.blockStatement([tell("bound", own), ...listOf(inner.body)]);
      return [...before, statement, tell("bound", own)];
    });
  }

  block.body = [js.declare("const", checks, js.call(cx.helper("lender"))), ...inList(block.body)];
  return checks;
}

/** Has the callback call a check before anything else, and gives that check's name. */
function addCheck(cx: Context, { fn, name, source }: Callback, checks: string): string {
  const { t, js } = cx;
  const check = cx.fresh("check");
  // The casts are safe: a body with no braces is an expression, and so is a call's argument.
  if (fn.body.type === "BlockStatement") fn.body.body.unshift(js.run(js.call(check)));
  else Object.assign(fn, { body: t.sequenceExpression([js.call(check), fn.body as Expression]) });
  // The last arguments of `SourceChecks.lend`, or else `failsBlock`, the last of `BlockChecks.lend`.
  const flags = source ? [source.mayStartLate, source.mayRepeat] : [true];
  wrap(fn as Expression, (inner) => {
    const make = js.arrow([check], [js.return(inner)]);
    return js.method(checks, "lend", t.stringLiteral(name), make, ...flags.map(t.booleanLiteral));
  });
  return check;
}

/** A name runs no code, and the emitters know a literal or a `range` by its form. */
function mustKeepShape(cx: Context, operand: Expression): boolean {
  const node = unwrapped(operand);
  if (node.type === "CallExpression") return cx.runtime.isExport(node.callee, "range");
  return node.type === "Identifier" || node.type === "ArrayExpression";
}
