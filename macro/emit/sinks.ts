// Where fused loops put their items: in a generator, or straight into the method called on the block.
import type { Expression, Statement } from "@babel/types";
import type { Context } from "../context.js";
import type { Block } from "../ir.js";
import type { MacroCall } from "../read/calls.js";
import { findFunctionContext } from "../syntax/nodes.js";
import { parametersToLift } from "./lift.js";
import { blockArrow } from "./shared.js";

export interface Sink {
  put(item: Expression): Statement[];
  /** What to return when there are no more items. */
  result?(): Expression;
  /** The expression for the whole block. */
  wrap(body: Statement[]): Expression;
  /** Whether the consumer can stop the loops between two items. */
  suspends?: boolean;
}

/** A method called straight on a block, such as `.reduce(f, 0)`. */
export interface Terminal {
  method: "toArray" | "forEach" | "reduce";
  args: Expression[];
}

export function generatorSink(cx: Context, block: Block, call: MacroCall): Sink {
  const { t, js, helper } = cx;
  return {
    suspends: true,
    put: (item) => [js.run(t.yieldExpression(item))],
    wrap(statements) {
      const body = t.blockStatement(statements, block.directives);
      const generator = t.functionExpression(null, [], body, true, block.async);
      const parameters = parametersToLift(cx, call, generator);
      const lifted = parameters && cx.declareAtTop(generator, parameters);
      const args = lifted ? parameters : [];
      const started = findFunctionContext(cx, body)
        ? js.method(lifted ?? generator, "call", t.thisExpression(), ...args)
        : lifted && js.call(lifted, ...args);
      const start = started ? js.arrow([], [js.return(started)]) : generator;
      return js.call(helper(block.async ? "asyncSeq" : "seq"), start);
    },
  };
}

export function terminalSink(cx: Context, block: Block, { method, args }: Terminal): Sink {
  const { t, js, helper } = cx;
  const awaited = (value: Expression) => (block.async ? t.awaitExpression(value) : value);
  const wrapper =
    (parameters: string[], ...setup: Statement[]) =>
    (body: Statement[]) =>
      js.call(blockArrow(cx, block, parameters, [...setup, ...body]), ...args);

  if (method === "toArray") {
    const items = cx.fresh("items");
    return {
      put: (item) => [js.run(js.method(items, "push", awaited(item)))],
      result: () => t.identifier(items),
      wrap: wrapper([], js.declare("const", items, t.arrayExpression([]))),
    };
  }

  const f = cx.fresh("f");
  const count = cx.fresh("count");
  const counter = js.declare("let", count, t.numericLiteral(0));
  if (method === "forEach") {
    return {
      put: (item) => [js.run(awaited(js.call(f, awaited(item), js.increment(count))))],
      wrap: wrapper([f], counter),
    };
  }

  const total = cx.fresh("total");
  const fold = (item: Expression) => awaited(js.call(f, total, item, js.increment(count)));
  if (args.length === 2) {
    return {
      put: (item) => [js.run(js.assign(total, fold(awaited(item))))],
      result: () => t.identifier(total),
      wrap: wrapper([f, total], counter),
    };
  }
  return {
    put(item) {
      const name = cx.fresh("item");
      const seed = t.sequenceExpression([js.increment(count), t.identifier(name)]);
      const next = t.conditionalExpression(t.identifier(count), fold(t.identifier(name)), seed);
      return [js.declare("const", name, awaited(item)), js.run(js.assign(total, next))];
    },
    result: () =>
      t.conditionalExpression(
        t.identifier(count),
        t.identifier(total),
        js.call(helper("nothingToReduce")),
      ),
    wrap: wrapper([f], counter, js.declare("let", total)),
  };
}
