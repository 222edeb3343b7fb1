// The emitter for a sequence block that cannot be nested loops, because it has a join point or may
// recurse. Each bind becomes a `flatMap`, much as in `./chains.ts`. The runtime runs those as a
// backtracking search, and keeps its stack on the heap, so that a deep search cannot overflow.
import type { Expression } from "@babel/types";
import type { Context } from "../context.js";
import { type Bind, type Block, findStatement, hasBind, type Tail } from "../ir.js";
import type { Locals } from "../lower/locals.js";
import { type Emitter, Lowering } from "../lower/lowering.js";
import { isRange } from "../read/ranges.js";
import type { Put } from "./sources.js";
import { emitRangeInSearch } from "./range-in-search.js";
import { blockArrow } from "./common-output.js";

/** `put` is given for a fused block. Its code then handles each item, in place of `pure`. */
export function emitSearch(cx: Context, block: Block, locals: Locals, put?: Put): Expression {
  const { t, js, helper } = cx;
  const M = cx.fresh("M");

  /** The step's source, wrapped in a check that it is a sequence. */
  const checkedSource = ({ source, name }: Bind | Tail): Expression => {
    if (isRange(source)) return source;
    if (source.type === "ArrayExpression") return js.at(source, js.call(helper("fixed"), source));
    return js.at(source, js.call(helper("checked"), M, source, t.stringLiteral(name)));
  };

  const holdsIterator = findStatement(
    block.body,
    (inner) => t.isForXStatement(inner) && hasBind(inner),
  );
  const emitter: Emitter = {
    isTrampolined: true,
    hasPlainJumps: !holdsIterator,
    bind(bind, rest) {
      if (isRange(bind.source) && !block.async) {
        return emitRangeInSearch(cx, locals, bind, bind.source, rest);
      }
      const callback = js.arrow(bind.target ? [bind.target] : [], rest, block.async);
      // With braces, what follows the bind starts a new line.
      callback.body = t.blockStatement(rest);
      const items = cx.fresh("items");
      return [
        js.declare("const", items, checkedSource(bind)),
        js.return(js.at(bind.source, js.method(M, "flatMap", items, callback))),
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

  const body = new Lowering(cx, block, locals, emitter, M).lower();
  const dictionary = helper(block.async ? "AsyncSeq" : "Seq");
  return js.call(helper("block"), dictionary, blockArrow(cx, block, [M], body));
}
