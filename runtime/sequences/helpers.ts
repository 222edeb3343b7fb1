// The part of `internal.ts` that compiled sequence blocks import.
export { checkCallback } from "../core/checks.js";
export { checkCount, nothingToReduce, setEntry } from "./shared/arguments.js";
export { AsyncSeq } from "../async-seq.js";
export { asyncSeq } from "./async/block.js";
export { closeAllAsync } from "./async/cursor.js";
export { closeAll } from "./shared/cursor.js";
export { fixed, nothing } from "./sync/indexed.js";
export { literal } from "./shared/literal.js";
export { rangeEnd, rangeSize, rangeStep } from "./sync/range.js";
export { scan, scanOn } from "./sync/scan.js";
export { Seq } from "../seq.js";
export { seq } from "./sync/sequence.js";
export { shared } from "./sync/share-prototype.js";
export { openSource } from "./shared/open.js";
