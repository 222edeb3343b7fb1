// Fusion. A sequence block whose items are consumed in the same expression needs no generator. The
// block becomes nested loops, and each chained method becomes a few statements in the innermost
// one:
//
//   monadic(() => { x: xs; pure: x; }).map(f).take(n).toArray()
//
//   ((_map, _left) => {
//     let _index = 0;
//     const _items = [];
//     _done: {
//       if (_left < 1) break _done;
//       for (each x of xs) {
//         _items.push(_map(x, _index++));
//         if (--_left < 1) break _done;
//       }
//     }
//     return _items;
//   })(f, _checkCount(n, "take"))
//
// The consumer is either a collector such as `toArray`, or a `for…of` (`./loop-body.ts`).
// `read/consumers.ts` recognises both, and `sequence-methods/` has the code for each method.
import { replace, replaceWithExpression } from "../../babel/call-site.js";
import type { Context } from "../../context.js";
import type { Block } from "../../ir.js";
import type { Locals } from "../../lower/locals.js";
import { needsJoins } from "../../lower/lowering.js";
import type { Consumer, Stage } from "../../read/consumers.js";
import { CHAINED_METHODS } from "../../sequence-methods/chained.js";
import type { Scopes } from "../../syntax/variables.js";
import type { Put } from "../sources.js";
import { blockArrow } from "../common-output.js";
import type { Fusion } from "./fusion.js";
import { avoidingLabelsIn, fitsInside, fuseLoopBody } from "./loop-body.js";
import { LoopFusion } from "./loop-fusion.js";
import { SearchFusion } from "./search-fusion.js";

export function canFuse(
  cx: Context,
  block: Block,
  scopes: Scopes,
  { stages, end }: Consumer,
): boolean {
  if (needsJoins(block.body)) {
    // The block will run as a search, in callbacks. Those cannot await, hold the iterator of a
    // `flatMap` open, or jump out of the user's `for…of`.
    return (
      "fuse" in end && !block.async && !stages.some(({ name }) => CHAINED_METHODS[name].hasLoop)
    );
  }
  return "fuse" in end || fitsInside(cx, end, stages, block, scopes);
}

export function emitFused(
  cx: Context,
  block: Block,
  locals: Locals,
  { stages, end, path }: Consumer,
): void {
  const { t, js } = cx;
  if ("fuse" in end) {
    const fusion = new (needsJoins(block.body) ? SearchFusion : LoopFusion)(cx, block);
    const through = fuseStages(fusion, stages);
    const { put, result } = end.fuse(fusion, ...end.args);
    const body = [...fusion.emit(locals, through(put)), ...(result ? [js.return(result)] : [])];
    const { inputs } = fusion;
    const arrow = blockArrow(
      cx,
      block,
      inputs.map(({ name }) => name),
      body,
    );
    return replaceWithExpression(cx, path, js.call(arrow, ...inputs.map(({ value }) => value)));
  }
  const fusion = new LoopFusion(avoidingLabelsIn(cx, end), block);
  const through = fuseStages(fusion, stages);
  const loops = fusion.emit(locals, through(fuseLoopBody(fusion, end, path)), true);
  const declared = fusion.inputs.map(({ name, value }) => js.declare("let", name, value));
  replace(path, t.inheritsComments(t.blockStatement([...declared, ...loops]), end));
}

/** Registers the chained methods. Returns a function that puts their code before `last`. */
function fuseStages(fusion: Fusion, stages: Stage[]): (last: Put) => Put {
  const fused = stages.map(({ name, argument }) => CHAINED_METHODS[name].fuse(fusion, argument));
  return (last) => fused.reduceRight((next, stage) => stage(next), last);
}
