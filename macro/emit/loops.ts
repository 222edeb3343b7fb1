// Sequences: each bind is a loop, with the rest of the block as its body.
import type { Expression, Statement } from "@babel/types";
import type { Context } from "../context.js";
import { type Block, findStatement, stepOf } from "../ir.js";
import type { Locals } from "../lower/locals.js";
import { type Emitter, Lowering, needsJoins } from "../lower/lowering.js";
import { isRange } from "../read/ranges.js";
import { findFunctionContext, unwrapped } from "../syntax/nodes.js";
import type { Sink, Terminal } from "./sinks.js";
import { SourceLoops } from "./sources.js";

/** Whether nested loops can run the block. Any other goes to the `flatMap` emitter. */
export function fitsLoops(cx: Context, block: Block, terminal: Terminal | undefined): boolean {
  if (needsJoins(block.body)) return false;
  if (terminal) return true;
  // A generator that read a tail call's items would stay on the stack while it did.
  const mayRecurse = findStatement(block.body, (statement) => {
    const step = stepOf(statement);
    const source = step?.kind === "tail" && unwrapped(step.source);
    return source && source.type !== "ArrayExpression" && !isRange(source);
  });
  // Unlike an arrow function, a generator can be handed only `this`.
  return (
    !mayRecurse &&
    !findFunctionContext(cx, cx.t.blockStatement(block.body), (name) => name !== "this")
  );
}

export function emitLoops(cx: Context, block: Block, locals: Locals, sink: Sink): Expression {
  const { t, js } = cx;
  const sources = new SourceLoops(cx, block.async);
  const stops = new Set<Statement>();

  /** Ends a branch: on to the next item of the innermost source, if there is one. */
  const stop = (): Statement => {
    const statement = lowering.depth > 0 ? t.continueStatement() : js.return(sink.result?.());
    if (lowering.depth > 0 || !sink.result) stops.add(statement);
    return statement;
  };
  const withoutLastStop = (body: Statement[]) =>
    body.filter((statement, index) => index < body.length - 1 || !stops.has(statement));

  const emitter: Emitter = {
    bind: (bind, rest) => [sources.loop(bind, withoutLastStop(rest)), stop()],
    tail({ source, name }) {
      const item = cx.fresh("item");
      return [
        sources.loop(
          { kind: "bind", source, name, target: t.identifier(item) },
          sink.put(t.identifier(item)),
        ),
        stop(),
      ];
    },
    pure: (value) => [...sink.put(value ?? js.undefined()), stop()],
    guard: (test) => [js.if(js.not(test), [stop()])],
  };
  const lowering: Lowering = new Lowering(cx, block, locals, emitter);
  const body = withoutLastStop(lowering.lower());
  return sink.wrap(
    sources.cursors ? closingSources(cx, sources.cursors, body, sink.suspends) : body,
  );
}

/** No jump leaves a bind's loop, so one `try` around them all sees every early exit. */
function closingSources(
  cx: Context,
  cursors: string,
  body: Statement[],
  suspends = false,
): Statement[] {
  const { t, js, helper } = cx;
  const error = cx.fresh("error");
  const close = (...failing: Expression[]) =>
    js.run(js.call(helper("closeAll"), cursors, ...failing));
  const handler = t.blockStatement([
    close(t.booleanLiteral(true)),
    t.throwStatement(t.identifier(error)),
  ]);
  return [
    js.declare("const", cursors, t.arrayExpression([])),
    t.tryStatement(
      t.blockStatement(body),
      t.catchClause(t.identifier(error), handler),
      suspends ? t.blockStatement([close()]) : null,
    ),
  ];
}
