// The part of `internal.ts` that compiled sequence blocks import.
export { checkCallback } from "../core/checks.js";
export { checkCount, nothingToReduce, setEntry } from "./arguments.js";
export { AsyncSeq } from "../async-seq.js";
export { asyncSeq } from "./async-block.js";
export { closeAll, closeAllAsync } from "./cursor.js";
export { fixed, nothing } from "./indexed.js";
export { literal } from "./literal.js";
export { rangeEnd, rangeSize, rangeStep } from "./range.js";
export { scan, scanOn } from "./scan.js";
export { Seq } from "../seq.js";
export { seq } from "./sequence.js";
export { shared } from "./shared.js";
export { openSource } from "./open.js";
