// The emitter that works for any dictionary. Each bind becomes a call of `flatMap`, with the rest
// of the block as its callback:
//
//   mdo(M, () => {        _block(M, (_M) =>
//     x: m;                 _M.flatMap(_checked(_M, m, "x"), (x) =>
//     pure: x + 1;            _M.pure(x + 1)));
//   });
import type { Expression, Statement } from "@babel/types";
import type { Context } from "../context.js";
import type { Bind, Block, Tail } from "../ir.js";
import type { Locals } from "../lower/locals.js";
import { type Emitter, Lowering } from "../lower/lowering.js";
import type { Monad } from "../read/monad.js";
import { blockArrow, dictionaryGuard } from "./common-output.js";

export function emitChains(
  cx: Context,
  block: Block,
  locals: Locals,
  monad: Monad,
  dictionary: Expression,
  /**
   * Set if the block has a `try` around a bind, and the compiler cannot tell that the monad
   * supports it. It lists the members that the dictionary must have, which are checked at run time.
   */
  needs?: string[],
): Expression {
  const { t, js, helper } = cx;
  const M = cx.fresh("M");

  /** The bind's source, wrapped in a run-time check that it is a value of this monad. */
  const checkedSource = ({ source, name }: Bind | Tail): Expression => {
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
      return [js.return(js.at(bind.source, js.method(M, "flatMap", checkedSource(bind), guarded)))];
    },
    tail: (tail) => [js.return(checkedSource(tail))],
    pure: (value) => [js.return(js.method(M, "pure", value ?? js.undefined()))],
    guard: (test) => [dictionaryGuard(cx, monad, M, test)],
  };

  const body = new Lowering(cx, block, locals, emitter, M).lower();
  const arrow = blockArrow(cx, block, [M], body);
  if (!needs) return js.call(helper("block"), dictionary, arrow);
  const members = t.arrayExpression(needs.map((member) => t.stringLiteral(member)));
  return js.call(helper("tryBlock"), dictionary, members, arrow);
}
