// Writes a sequence block as nested loops, for a generator or for a fused block. Each bind becomes
// a loop, with the rest of the block as its body:
//
//   x: xs;             for (each x of xs) {
//   guard: x > 0;        if (!(x > 0)) continue;
//   y: f(x);             for (each y of f(x)) {
//   pure: x + y;           put(x + y);
//                        }
//                      }
//
// The caller says how to write one loop (`SourceLoops`), and what to do with an item (`Put`).
import type { Statement } from "@babel/types";
import type { Context } from "../context.js";
import type { Block } from "../ir.js";
import type { Locals } from "../lower/locals.js";
import { type Emitter, Lowering } from "../lower/lowering.js";
import type { CustomLoopBody, Put, SourceLoops } from "./sources.js";

/** What the loops do with their items, and how they end. */
interface LoopOutput {
  put: Put;
  /** The statement that ends the block from outside all its loops. */
  finish(): Statement;
  innermost?: InnermostLoop | undefined;
}

/** Special code for the innermost loop, which is at `depth`. See `./fused/await-free-loop.ts`. */
export interface InnermostLoop extends CustomLoopBody {
  depth: number;
  put: Put;
}

export function emitLoops(
  cx: Context,
  block: Block,
  locals: Locals,
  sources: SourceLoops,
  output: LoopOutput,
): Statement[] {
  const { t, js } = cx;
  const stops = new Set<Statement>();

  /** Ends the current branch. Inside a loop that is `continue`, and outside it ends the block. */
  const stop = (): Statement => {
    const statement = lowering.depth > 0 ? t.continueStatement() : output.finish();
    stops.add(statement);
    return statement;
  };
  const withoutLastStop = (body: Statement[]) =>
    body.filter((statement, index) => index < body.length - 1 || !stops.has(statement));

  const innermostAt = (depth: number) =>
    depth === output.innermost?.depth ? output.innermost : undefined;

  const emitter: Emitter = {
    bind: (bind, rest) => [
      ...sources.loop(bind, withoutLastStop(rest), innermostAt(lowering.depth + 1)),
      stop(),
    ],
    tail({ source, name }) {
      const innermost = innermostAt(lowering.depth + 1);
      return [...sources.each(source, name, (innermost ?? output).put, innermost), stop()];
    },
    pure: (value) => [
      ...(innermostAt(lowering.depth) ?? output).put(value ?? js.undefined()),
      stop(),
    ],
    guard: (test) => [js.if(js.not(test), [stop()])],
  };
  const lowering: Lowering = new Lowering(cx, block, locals, emitter);
  return withoutLastStop(lowering.lower());
}
