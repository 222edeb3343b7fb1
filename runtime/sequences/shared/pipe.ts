/** What a chained method does. `takeUntil` passes items on, up to and including the first that passes. */
export type Method = "flatMap" | "map" | "filter" | "takeWhile" | "takeUntil";

/**
 * What a dictionary does with a pipe's `f`. `bind` reads `f(item)` for each item, `defer` reads
 * `f()` and has no source, `ensure` calls `f()` once its source is done with, and `pass` has no `f`
 * and gives the items of its source as they are.
 */
export type Operation = "bind" | "defer" | "ensure" | "pass";

export type Step = (item?: unknown, index?: number) => unknown;

/** A sequence made from another, as data, so that one loop can run any nesting of them. */
export interface Pipe {
  readonly source: unknown;
  readonly f: Step;
  /** For `plus`: the sequences that it joins. */
  readonly joined?: readonly unknown[] | undefined;
}

/** The ES and CommonJS copies of the runtime may meet, so fields tell sequences apart, not classes. */
interface Brands {
  readonly "~method"?: Method;
  readonly "~seq"?: Operation | "indexed";
  readonly "~asyncSeq"?: Method | Exclude<Operation, "defer">;
}

export type AsyncKind = Brands["~asyncSeq"];

export function brands(source: unknown): Brands | undefined {
  // The cast is safe: any value but null and undefined can be asked for a property.
  return source as Brands | undefined;
}

export function isPipe(source: unknown): source is Pipe {
  const branded = brands(source);
  const kind = branded?.["~method"] ?? branded?.["~seq"] ?? branded?.["~asyncSeq"];
  return typeof kind === "string" && kind !== "indexed";
}
