// Handles `mdo(M, receiver, block)`, which gives the block a `this`. Compiled code takes its `this`
// from the code around it, so `mdo(M, this, block)` needs nothing more. With any other receiver,
// the call is first moved into a function that is called with that `this`:
//
//   ((_M, _receiver) => function () { return mdo(_M, …); }.call(_receiver))(M, receiver)
import type { NodePath } from "@babel/core";
import type { CallExpression, Expression } from "@babel/types";
import type { Context } from "../context.js";
import { argumentsOf, type MacroCall } from "../read/calls.js";
import { unwrapped } from "../syntax/nodes.js";

/**
 * Returns the call that the expansion must replace, and the expression for the dictionary there.
 */
export function withReceiver(
  { t, js, fresh }: Context,
  call: MacroCall,
): { call: MacroCall; dictionary: Expression | undefined } {
  const { dictionary, receiver, block } = argumentsOf(call.path.node);
  if (!dictionary || !receiver || unwrapped(receiver).type === "ThisExpression") {
    return { call, dictionary };
  }
  const [M, self] = [fresh("M"), fresh("receiver")];
  const { start, end, loc } = call.path.node;
  const standIn = Object.assign(js.call("mdo"), { start, end, loc });
  // Whether the function is strict decides whether a primitive `this` is boxed.
  const directives = block.body.type === "BlockStatement" ? block.body.directives : [];
  const body = t.blockStatement(
    [js.return(standIn)],
    directives.map((directive) => t.cloneNode(directive)),
  );
  const called = js.method(t.functionExpression(null, [], body), "call", self);
  call.path.replaceWith(js.call(js.arrow([M, self], [js.return(called)]), dictionary, receiver));
  // This leads to `standIn`.
  const path = call.path.get(
    "callee.body.callee.object.body.body.0.argument",
  ) as NodePath<CallExpression>;
  return { call: { ...call, path, inBlock: false }, dictionary: t.identifier(M) };
}
