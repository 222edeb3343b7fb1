// The emitter for a sequence block that cannot be nested loops, because it has a join point or may
// recurse. Each bind becomes a `flatMap`, much as in `./chains.ts`. The runtime runs those as a
// backtracking search, and keeps its stack on the heap, so that a deep search cannot overflow.
import type { Expression } from "@babel/types";
import type { Context } from "../context.js";
import { type Bind, type Block, findStatement, hasBind, type Tail } from "../ir.js";
import type { Locals } from "../lower/locals.js";
import { type Emitter, Lowering } from "../lower/lowering.js";
import { isRange } from "../read/ranges.js";
import { shortened, widthOf } from "./line-width.js";
import type { Put } from "./loops.js";
import { emitRangeInSearch } from "./range-in-search.js";
import { blockArrow } from "./common-output.js";

/** The columns that the user's names and expressions may take in a line, for it to stay short. */
const ROOM = { inCheck: 50, inFlatMap: 30 };

/** `put` is given for a fused block. Its code then handles each item, in place of `pure`. */
export function emitSearch(cx: Context, block: Block, locals: Locals, put?: Put): Expression {
  const { t, js, helper } = cx;
  const M = cx.fresh("M");

  /** The step's source, wrapped in a check that it is a sequence, and any statement that must come first. */
  const checkedSource = ({ source, name }: Bind | Tail) => {
    if (isRange(source)) return { before: [], value: source };
    if (source.type === "ArrayExpression") {
      return { before: [], value: js.at(source, js.call(helper("fixed"), source)) };
    }
    const { before, value } = shortened(cx, source, ROOM.inCheck - name.length, "source");
    const checked = js.call(helper("checked"), M, value, t.stringLiteral(name));
    return { before, value: js.at(source, checked) };
  };

  const emitter: Emitter = {
    isTrampolined: true,
    bind(bind, rest) {
      if (isRange(bind.source) && !block.async) {
        return emitRangeInSearch(cx, locals, bind, bind.source, rest);
      }
      const callback = js.arrow(bind.target ? [bind.target] : [], rest, block.async);
      // With braces, what follows the bind starts a new line.
      callback.body = t.blockStatement(rest);
      const flatMap = (source: Expression) =>
        js.return(js.at(bind.source, js.method(M, "flatMap", source, callback)));
      const { before, value } = checkedSource(bind);
      const width = widthOf(bind.source) + bind.name.length + (bind.target?.name.length ?? 0);
      if (width <= ROOM.inFlatMap) return [...before, flatMap(value)];
      const items = cx.fresh("items");
      return [...before, js.declare("const", items, value), flatMap(t.identifier(items))];
    },
    tail(tail) {
      if (!put) {
        const { before, value } = checkedSource(tail);
        return [...before, js.return(value)];
      }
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
