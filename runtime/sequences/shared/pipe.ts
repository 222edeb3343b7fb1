import { isMethod, type Method, type Step } from "./methods.js";

/**
 * What a dictionary does with a pipe's `f`. `bind` reads `f(item)` for each item, `defer` reads
 * `f()` and has no source, `ensure` calls `f()` once its source is done with, and `pass` has no `f`
 * and gives the items of its source as they are.
 */
const OPERATIONS = ["bind", "defer", "ensure", "pass"] as const;

export type Operation = (typeof OPERATIONS)[number];

/** A sequence made from another, as data, so that one loop can run any nesting of them. */
export interface Pipe {
  readonly source: unknown;
  readonly f: Step;
  /** For `plus`: the sequences that it joins. */
  readonly joined?: readonly unknown[] | undefined;
}

/**
 * Copies of the runtime may meet: its ES and CommonJS builds, or two versions. So fields tell
 * sequences apart, not classes. A newer copy may put a name there that these types do not list.
 */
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

/** Whether `source` is a pipe of a kind that this copy of the runtime knows. */
export function isPipe(source: unknown): source is Pipe {
  const branded = brands(source);
  const kind = branded?.["~method"] ?? branded?.["~seq"] ?? branded?.["~asyncSeq"];
  return isMethod(kind) || OPERATIONS.some((operation) => operation === kind);
}
