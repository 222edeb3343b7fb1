// Puts a block's loops, fused with its consumer, in the place of both.
import { replace, replaceWithExpression } from "../../babel/call-site.js";
import type { Context } from "../../context.js";
import type { Block } from "../../ir.js";
import type { Locals } from "../../lower/locals.js";
import { needsJoins } from "../../lower/lowering.js";
import type { Consumer } from "../../read/consumers.js";
import type { Scopes } from "../../syntax/variables.js";
import type { Put } from "../loops.js";
import { blockArrow } from "../shared.js";
import { fuseCollector } from "./collectors.js";
import { Fusion, SearchFusion } from "./fusion.js";
import { avoidingLabelsIn, fitsInside, fuseLoopBody } from "./loop-body.js";
import { fuseStage } from "./stages.js";

export function canFuse(
  cx: Context,
  block: Block,
  scopes: Scopes,
  { stages, end }: Consumer,
): boolean {
  if (needsJoins(block.body)) {
    // In a search's callbacks, nothing can wait, keep an iterator open, or jump to the code around.
    return "name" in end && !block.async && stages.every(({ name }) => name !== "flatMap");
  }
  return "name" in end || fitsInside(cx, end, stages, block, scopes);
}

export function emitFused(
  cx: Context,
  block: Block,
  locals: Locals,
  { stages, end, path }: Consumer,
): void {
  const { t, js } = cx;
  const fusion = new (needsJoins(block.body) ? SearchFusion : Fusion)(
    "name" in end ? cx : avoidingLabelsIn(cx, end),
    block,
  );
  const fused = stages.map((stage) => fuseStage(fusion, stage));
  const through = (last: Put) => fused.reduceRight((next, stage) => stage(next), last);
  const { inputs } = fusion;

  if ("name" in end) {
    const { put, result } = fuseCollector(fusion, end);
    const body = [...fusion.emit(locals, through(put)), ...(result ? [js.return(result)] : [])];
    const arrow = blockArrow(
      cx,
      block,
      inputs.map(({ name }) => name),
      body,
    );
    return replaceWithExpression(cx, path, js.call(arrow, ...inputs.map(({ value }) => value)));
  }
  const loops = fusion.emit(locals, through(fuseLoopBody(fusion, end, path)), true);
  const declared = inputs.map(({ name, value }) => js.declare("let", name, value));
  replace(path, t.inheritsComments(t.blockStatement([...declared, ...loops]), end));
}
