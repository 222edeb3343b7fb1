// Chooses the output for a block over Seq or AsyncSeq. There are four kinds:
//
//                                          nested loops        a backtracking search
//   consumed in the same expression        fused loops         a fused search           ./fused/
//   stored, returned or passed on          ./generator.ts      ./search.ts
//
// Loops are faster, and are used where they can be. A search is a chain of `flatMap`s. It is needed
// if the block has a join point. A block that is not fused also needs one if it may recurse, or
// uses something that a generator cannot inherit, such as `arguments`.
import { replaceWithExpression } from "../babel/call-site.js";
import type { Context } from "../context.js";
import { hoist } from "../lower/hoist.js";
import { Locals } from "../lower/locals.js";
import { needsJoins } from "../lower/lowering.js";
import { consumerOf } from "../read/consumers.js";
import { markRanges } from "../read/ranges.js";
import { mayRecurse } from "../read/recursion.js";
import type { CheckedBlock } from "./checked-block.js";
import { canFuse, emitFused } from "./fused/index.js";
import { emitGenerator, fitsGenerator } from "./generator.js";
import { emitSearch } from "./search.js";

export function emitSequence(cx: Context, { call, block, monad, ...checked }: CheckedBlock): void {
  const scopes = hoist(cx, block, checked.scopes);
  const locals = new Locals(cx, block, scopes, monad);
  block.async ||= monad.name === "AsyncSeq";
  markRanges(cx, block, scopes, call.runtime);

  const consumer = consumerOf(cx, call, block.async);
  if (consumer && canFuse(cx, block, scopes, consumer)) {
    return emitFused(cx, block, locals, consumer);
  }
  const expansion =
    !needsJoins(block.body) && fitsGenerator(cx, block) && !mayRecurse(cx, block, scopes, call.path)
      ? emitGenerator(cx, block, locals, call)
      : emitSearch(cx, block, locals);
  replaceWithExpression(cx, call.path, expansion);
}
