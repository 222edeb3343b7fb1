// A lazy block: one that is returned, stored or passed on. Its loops stand in a generator.
import type { Expression } from "@babel/types";
import type { Context } from "../context.js";
import type { Block } from "../ir.js";
import type { Locals } from "../lower/locals.js";
import type { MacroCall } from "../read/calls.js";
import { findFunctionContext } from "../syntax/nodes.js";
import { GeneratorLoops } from "./generator-loops.js";
import { parametersAtTopLevel } from "./top-level-generator.js";
import { emitLoops } from "./loops.js";

/** A generator is no arrow function. It can be passed `this`, but not `arguments`, `super` or `new.target`. */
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
  const run = cx.fresh("run");
  const sources = new GeneratorLoops(cx, run, block.async);
  const loops = emitLoops(cx, block, locals, sources, {
    put: (item) => sources.give(item),
    finish: () => js.return(),
  });
  const body = t.blockStatement(sources.enclose(loops), block.directives);
  const generator = t.functionExpression(null, [t.identifier(run)], body, true, block.async);
  const parameters = parametersAtTopLevel(cx, call, generator);
  const lifted = parameters && cx.declareAtTop(generator, [run, ...parameters]);
  const args = lifted ? [run, ...parameters] : [run];
  const started = findFunctionContext(cx, body)
    ? js.method(lifted ?? generator, "call", t.thisExpression(), ...args)
    : lifted && js.call(lifted, ...args);
  const isMadeAnew = !block.async && call.path.getFunctionParent();
  const inPlace = isMadeAnew ? js.call(helper("shared"), generator) : generator;
  const start = started ? js.arrow([run], [js.return(started)]) : inPlace;
  return js.call(helper(block.async ? "asyncSeq" : "seq"), start);
}
