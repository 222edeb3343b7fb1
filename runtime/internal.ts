// What compiled code imports. Published packages hold such code, so each name here keeps its
// signature and meaning in every later release.
export { checked, guarded, once } from "./checks.js";
export { eachAsync } from "./control/async-each.js";
export { block, shortCircuitBlock } from "./control/block.js";
export { each } from "./control/each.js";
export { again, leave, repeat } from "./control/loop.js";
export { elements, keys, omit, propertyKey } from "./control/syntax.js";
export { isSome, none } from "./option.js";
export { isOk } from "./result.js";
export { AsyncSeq } from "./seq/async-seq.js";
export { asyncItemsOf, asyncSeq } from "./seq/async-sequence.js";
export { closeAll } from "./seq/cursor.js";
export { fixed } from "./seq/indexed.js";
export { literal } from "./seq/literal.js";
export { rangeEnd, rangeSize, rangeStep } from "./seq/range.js";
export { Seq } from "./seq/seq.js";
export { nothingToReduce, seq } from "./seq/sequence.js";
export { openSource } from "./seq/sources.js";
