// Any dictionary: each bind is a `flatMap`, with the rest of the block as its callback.
import type { Expression, Statement } from "@babel/types";
import type { Context } from "../context.js";
import type { Bind, Block, Tail } from "../ir.js";
import type { Locals } from "../lower/locals.js";
import { type Emitter, Lowering } from "../lower/lowering.js";
import type { Monad } from "../read/monad.js";
import { blockArrow, dictionaryGuard } from "./shared.js";

export function emitChains(
  cx: Context,
  block: Block,
  locals: Locals,
  monad: Monad,
  dictionary: Expression,
  /** What a `try` in the block asks of a dictionary that is not known to have it. */
  needs?: string[],
): Expression {
  const { t, js, helper } = cx;
  const M = cx.fresh("M");

  const checked = ({ source, name }: Bind | Tail): Expression => {
    const isLiteral = source.type === "ArrayExpression";
    const check = helper(isLiteral && !monad.family ? "literal" : "checked");
    return js.at(source, js.call(check, M, source, t.stringLiteral(name)));
  };

  const emitter: Emitter = {
    isTrampolined: monad.trampolined,
    bind(bind, rest): Statement[] {
      const callback = js.arrow(bind.target ? [bind.target] : [], rest);
      const guarded = locals.shared
        ? js.call(helper("once"), t.stringLiteral(locals.shared), callback)
        : needs
          ? js.call(helper("single"), callback)
          : callback;
      return [js.return(js.at(bind.source, js.method(M, "flatMap", checked(bind), guarded)))];
    },
    tail: (tail) => [js.return(checked(tail))],
    pure: (value) => [js.return(js.method(M, "pure", value ?? js.undefined()))],
    guard: (test) => [dictionaryGuard(cx, monad, M, test)],
  };

  const body = new Lowering(cx, block, locals, emitter, M).lower();
  const arrow = blockArrow(cx, block, [M], body);
  if (!needs) return js.call(helper("block"), dictionary, arrow);
  const members = t.arrayExpression(needs.map((member) => t.stringLiteral(member)));
  return js.call(helper("tryBlock"), dictionary, members, arrow);
}
