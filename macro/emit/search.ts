// The emitter for a sequence block that cannot be nested loops, because it has a join point or may
// recurse. Each bind becomes a `flatMap`, much as in `./chains.ts`. The runtime runs those as a
// backtracking search, and keeps its stack on the heap, so that a deep search cannot overflow.
import type { Expression } from "@babel/types";
import type { Context } from "../context.js";
import { type Bind, type Block, findStatement, hasBind, type Tail } from "../ir.js";
import type { Locals } from "../lower/locals.js";
import { type Emitter, Lowering } from "../lower/lowering.js";
import { isRange } from "../read/ranges.js";
import type { Put } from "./loops.js";
import { emitRangeInSearch } from "./range-in-search.js";
import { blockArrow } from "./common-output.js";

/** `put` is given for a fused block. Its code then handles each item, in place of `pure`. */
export function emitSearch(cx: Context, block: Block, locals: Locals, put?: Put): Expression {
  const { t, js, helper } = cx;
  const M = cx.fresh("M");

  const checkedSource = ({ source, name }: Bind | Tail): Expression => {
    if (isRange(source)) return source;
    const call =
      source.type === "ArrayExpression"
        ? js.call(helper("fixed"), source)
        : js.call(helper("checked"), M, source, t.stringLiteral(name));
    return js.at(source, call);
  };

  const emitter: Emitter = {
    isTrampolined: true,
    bind(bind, rest) {
      if (isRange(bind.source) && !block.async) {
        return emitRangeInSearch(cx, locals, bind, bind.source, rest);
      }
      const callback = js.arrow(bind.target ? [bind.target] : [], rest, block.async);
      return [
        js.return(js.at(bind.source, js.method(M, "flatMap", checkedSource(bind), callback))),
      ];
    },
    tail(tail) {
      if (!put) return [js.return(checkedSource(tail))];
      const target = t.identifier(cx.fresh("item"));
      return emitter.bind({ ...tail, kind: "bind", target }, emitter.pure(t.cloneNode(target)));
    },
    pure: (value = js.undefined()) =>
      put
        ? [...put(value), js.return(helper("nothing"))]
        : [js.return(js.method(M, "pure", value))],
    guard: (test) => [
      js.if(js.not(test), [js.return(block.async ? js.method(M, "empty") : helper("nothing"))]),
    ],
  };

  const holdsIterator = findStatement(
    block.body,
    (inner) => t.isForXStatement(inner) && hasBind(inner),
  );
  const body = new (holdsIterator ? Lowering : LoweringWithPlainJumps)(
    cx,
    block,
    locals,
    emitter,
    M,
  ).lower();
  const dictionary = helper(block.async ? "AsyncSeq" : "Seq");
  return js.call(helper("block"), dictionary, blockArrow(cx, block, [M], body));
}

/**
 * Lowering for a block with no `for…of` or `for…in` around a bind. Nothing has to be closed when
 * control leaves one of its loops, so the loops are not regions, and leaving one is a plain call. A
 * loop then needs only to have its start deferred, so the helper `block` replaces `repeat`.
 */
class LoweringWithPlainJumps extends Lowering {
  constructor(...[cx, ...rest]: ConstructorParameters<typeof Lowering>) {
    super({ ...cx, helper: (name) => cx.helper(name === "repeat" ? "block" : name) }, ...rest);
  }

  override inRegion<T>(lower: () => T): T {
    return lower();
  }
}
