// Any dictionary: each bind is a `flatMap`, with the rest of the block as its callback.
import type { Expression, Statement } from "@babel/types";
import type { Context } from "../context.js";
import type { Bind, Block, Tail } from "../ir.js";
import type { Locals } from "../lower/locals.js";
import { type Emitter, Lowering } from "../lower/lowering.js";
import type { Monad } from "../read/monad.js";
import { isRange } from "../read/ranges.js";
import { blockArrow, dictionaryGuard } from "./shared.js";

export function emitChains(
  cx: Context,
  block: Block,
  locals: Locals,
  monad: Monad,
  dictionary: Expression,
): Expression {
  const { t, js, helper } = cx;
  const M = cx.fresh("M");

  const checked = ({ source, name }: Bind | Tail): Expression => {
    if (isRange(source)) return source;
    const isLiteral = source.type === "ArrayExpression";
    if (isLiteral && monad.family === "sequence") {
      return js.at(source, js.call(helper("fixed"), source));
    }
    const check = helper(isLiteral && !monad.family ? "literal" : "checked");
    return js.at(source, js.call(check, M, source, t.stringLiteral(name)));
  };

  const emitter: Emitter = {
    unwinds: monad.trampolined,
    bind(bind, rest): Statement[] {
      const callback = js.arrow(bind.target ? [bind.target] : [], rest, block.async);
      const guarded = locals.shared
        ? js.call(helper("once"), t.stringLiteral(locals.shared), callback)
        : callback;
      return [js.return(js.at(bind.source, js.method(M, "flatMap", checked(bind), guarded)))];
    },
    tail: (tail) => [js.return(checked(tail))],
    pure: (value) => [js.return(js.method(M, "pure", value ?? js.undefined()))],
    guard: (test) => [dictionaryGuard(cx, monad, M, test)],
  };

  const body = new Lowering(cx, block, locals, emitter, M).lower();
  return js.call(helper("block"), dictionary, blockArrow(cx, block, [M], body));
}
