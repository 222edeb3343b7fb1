// An async block over Task, over a stack on it, or over a dictionary that is not known until run time.
// It stays one native async function, so that stack traces, breakpoints and stepping are the engine's
// own. Each bind reports to `_run`, which `runtime/control/async-run.ts` describes.
//
//   const load = (id) => mdo(App, async () => { cart: findCart(id); pure: cart.total + 1; });
//
//   const load = (id) => _asyncBlock(App, { load: async (_M, _run) => {
//     const _cart = await _run.stoppable(findCart(id));
//     if (!_run.holds(_cart, "cart") && !_run.succeeded(await _run.start())) return _run.failure;
//     const cart = _run.value;
//     return _M.pure(cart.total + 1);
//   } }.load);
import type { Expression, Node, Statement } from "@babel/types";
import type { Context } from "../context.js";
import type { Bind, Block, Tail } from "../ir.js";
import { addStopPoints } from "../lower/stop-points.js";
import { enclosingName } from "../read/enclosing-name.js";
import type { Monad } from "../read/monad.js";
import type { MacroCall } from "../read/calls.js";
import { namedAs } from "../syntax/function-names.js";
import { isPrimitive, outcomesOf } from "../syntax/nodes.js";
import { blockArrow, dictionaryGuard } from "./common-output.js";
import { replaceSteps } from "./replace-steps.js";

export function emitAsyncFunction(
  cx: Context,
  call: MacroCall,
  block: Block,
  monad: Monad,
  dictionary: Expression,
): Expression {
  const { t, js, helper } = cx;
  const [M, run] = [cx.fresh("M"), cx.fresh("run")];

  const settled = (value: Expression): Expression =>
    js.at(value, t.awaitExpression(js.at(value, js.method(run, "stoppable", value))));

  /** `addStopPoints` has made each `await` of the user's a call of `throwIfStopped`. */
  const isNoPromise = (node: Node): boolean =>
    isPrimitive(node) ||
    node.type === "ArrayExpression" ||
    (node.type === "CallExpression" && t.matchesPattern(node.callee, `${run}.throwIfStopped`));

  function pure(value?: Expression): Statement[] {
    const result =
      value && !outcomesOf(value).every(isNoPromise)
        ? js.at(value, js.method(run, "throwIfStopped", settled(value)))
        : value;
    return [js.return(js.method(M, "pure", result ?? js.undefined()))];
  }

  function bind(step: Bind | Tail, statement: Statement): Statement[] {
    const { source } = step;
    const target = step.kind === "bind" ? step.target : undefined;
    const m = cx.fresh(target?.name ?? "step");
    const holds = js.at(source, js.method(run, "holds", m, t.stringLiteral(step.name)));
    const ended = js.at(source, t.awaitExpression(js.at(source, js.method(run, "start"))));
    const succeeded = js.at(source, js.method(run, "succeeded", ended));
    const head = [
      // A breakpoint on the bind's line then stops before the bind, and not after it.
      js.at(statement, js.declare("const", m, settled(source))),
      js.if(t.logicalExpression("&&", js.not(holds), js.not(succeeded)), [
        js.return(js.member(run, "failure")),
      ]),
    ];
    const value = js.member(run, "value");
    if (step.kind === "tail") return [...head, ...pure(js.at(source, value))];
    return target ? [...head, js.declare(step.mutable ? "let" : "const", target, value)] : head;
  }

  const body = replaceSteps(cx, addStopPoints(cx, block.body, run), {
    bind,
    pure,
    guard: (test) => dictionaryGuard(cx, monad, M, test),
  });
  // A stack trace shows the block under this name.
  const name = enclosingName(call.path);
  const arrow = blockArrow(cx, block, [M, run], body);
  return js.call(helper("asyncBlock"), dictionary, name ? namedAs(cx, arrow, name) : arrow);
}
