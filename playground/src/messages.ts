// What passes between the page and its two workers.
import type { EncodedSourceMap } from "@jridgewell/trace-mapping";

/** As Babel and source maps count: lines from 1, columns from 0. */
export interface Position {
  line: number;
  column: number;
}

export interface Problem {
  severity: "error" | "warning";
  text: string;
  at?: Position;
}

/** The body of an async function that takes `require`, `module` and `exports`. */
export interface Program {
  code: string;
  map: EncodedSourceMap;
}

/** Where a program leaves the value of its last statement, among its exports. */
export const LAST_VALUE = "last value";

export interface Compiled {
  problems: Problem[];
  /** Absent after an error. */
  output?: { expansion: string; program: Program };
}

export type Output =
  /** With an `id`, `more` may add to the line. */
  | { kind: "line"; text: string; name?: string; id?: number }
  | { kind: "more"; separator: string; text: string; id: number }
  | { kind: "note"; text: string }
  | ({ kind: "problem" } & Problem);

export type RunEvent = Output | { kind: "started" } | { kind: "finished"; milliseconds: number };
