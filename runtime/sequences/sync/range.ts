import { describe } from "../../core/errors.js";
import type { Seq } from "../../seq.js";
import { Indexed } from "./indexed.js";

/** The numbers from 0 up to, but not including, `end`. */
export function range(end: number): Seq<number>;
/** The numbers from `start` towards, but not including, `end`. */
export function range(start: number, end: number, step?: number): Seq<number>;
export function range(first: number, second?: number, third?: number): Seq<number> {
  const hasStart = arguments.length > 1;
  const start = hasStart ? first : 0;
  const step = rangeStep(third);
  return new Indexed(rangeSize(start, hasStart ? second : first, step), undefined, start, step);
}

export function rangeStep(step: number = 1): number {
  if (!Number.isFinite(step) || step === 0) throw bad("step", step);
  return step;
}

export function rangeEnd(end: number | undefined): number {
  if (typeof end === "number" && end === end) return end;
  throw bad("end", end);
}

/** How many items there are. Item `i` is `start + i * step`, so fractional steps do not drift. */
export function rangeSize(start: number, end: number | undefined, step: number): number {
  if (!Number.isFinite(start)) throw bad("start", start);
  const limit = rangeEnd(end);
  if (start === 0 && step === 1) return Math.ceil(limit);
  const size = Math.ceil((limit - start) / step);
  // The division can round to either side of a whole number.
  const direction = Math.sign(step);
  if ((limit - (start + size * step)) * direction > 0) return size + 1;
  return (limit - (start + (size - 1) * step)) * direction > 0 ? size : size - 1;
}

function bad(argument: string, value: unknown): Error {
  return typeof value === "number"
    ? new RangeError(`The ${argument} of a range cannot be ${value}.`)
    : new TypeError(`The ${argument} of a range cannot be ${describe(value)}.`);
}
