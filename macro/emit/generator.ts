// A block that escapes: its loops stand in a generator.
import type { Expression } from "@babel/types";
import type { Context } from "../context.js";
import type { Block } from "../ir.js";
import type { Locals } from "../lower/locals.js";
import type { MacroCall } from "../read/calls.js";
import { findFunctionContext } from "../syntax/nodes.js";
import { parametersToLift } from "./lift.js";
import { emitLoops } from "./loops.js";
import { SourceLoops } from "./sources.js";

/** Unlike an arrow function, a generator can be handed only `this`. */
export function fitsGenerator(cx: Context, block: Block): boolean {
  return !findFunctionContext(cx, cx.t.blockStatement(block.body), (name) => name !== "this");
}

export function emitGenerator(
  cx: Context,
  block: Block,
  locals: Locals,
  call: MacroCall,
): Expression {
  const { t, js, helper } = cx;
  const sources = new SourceLoops(cx, block.async);
  const loops = emitLoops(cx, block, locals, sources, {
    put: (item) => [js.run(t.yieldExpression(item))],
    finish: () => js.return(),
  });
  const body = t.blockStatement(sources.enclose(loops, true), block.directives);
  const generator = t.functionExpression(null, [], body, true, block.async);
  const parameters = parametersToLift(cx, call, generator);
  const lifted = parameters && cx.declareAtTop(generator, parameters);
  const args = lifted ? parameters : [];
  const started = findFunctionContext(cx, body)
    ? js.method(lifted ?? generator, "call", t.thisExpression(), ...args)
    : lifted && js.call(lifted, ...args);
  const start = started ? js.arrow([], [js.return(started)]) : generator;
  return js.call(helper(block.async ? "asyncSeq" : "seq"), start);
}
