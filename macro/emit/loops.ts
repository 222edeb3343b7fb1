// Sequences: each bind is a loop, with the rest of the block as its body.
import type { Expression, Statement } from "@babel/types";
import type { Context } from "../context.js";
import type { Block } from "../ir.js";
import type { Locals } from "../lower/locals.js";
import { type Emitter, Lowering } from "../lower/lowering.js";
import type { Rounds, SourceLoops } from "./sources.js";

/** Code that evaluates `item` once, before anything else, and hands it on. */
export type Put = (item: Expression) => Statement[];

/** Where the loops put their items. */
export interface Sink {
  put: Put;
  /** The statement that ends the block from outside all its loops. */
  finish(): Statement;
  innermost?: Innermost | undefined;
}

/** The code for the innermost loop, which is `depth` deep: see `./fused/await-free-loop.ts`. */
export interface Innermost extends Rounds {
  depth: number;
  put: Put;
}

export function emitLoops(
  cx: Context,
  block: Block,
  locals: Locals,
  sources: SourceLoops,
  sink: Sink,
): Statement[] {
  const { t, js } = cx;
  const stops = new Set<Statement>();

  /** Ends a branch: on to the next item of the innermost source, if there is one. */
  const stop = (): Statement => {
    const statement = lowering.depth > 0 ? t.continueStatement() : sink.finish();
    stops.add(statement);
    return statement;
  };
  const withoutLastStop = (body: Statement[]) =>
    body.filter((statement, index) => index < body.length - 1 || !stops.has(statement));

  const ownAt = (depth: number) => (depth === sink.innermost?.depth ? sink.innermost : undefined);

  const emitter: Emitter = {
    bind: (bind, rest) => [
      ...sources.loop(bind, withoutLastStop(rest), ownAt(lowering.depth + 1)),
      stop(),
    ],
    tail({ source, name }) {
      const own = ownAt(lowering.depth + 1);
      return [...sources.each(source, name, (own ?? sink).put, own), stop()];
    },
    pure: (value) => [...(ownAt(lowering.depth) ?? sink).put(value ?? js.undefined()), stop()],
    guard: (test) => [js.if(js.not(test), [stop()])],
  };
  const lowering: Lowering = new Lowering(cx, block, locals, emitter);
  return withoutLastStop(lowering.lower());
}
