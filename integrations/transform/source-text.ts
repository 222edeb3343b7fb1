import { createRequire } from "node:module";
import type { Node } from "@babel/types";
import type { Position } from "./types.js";

/** What ends a line for JavaScript's parsers and engines. */
export const LINE_END = /\r\n?|[\n\u2028\u2029]/g;

export const countLineEnds = (text: string): number => text.match(LINE_END)?.length ?? 0;

/** Offsets in a text. */
export interface Range {
  start: number;
  end: number;
}

export function contains(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** Only for a node that came from the parser, which always has offsets. */
export const rangeOf = ({ start, end }: Node): Range => ({ start: start ?? 0, end: end ?? 0 });

/** Converts between the offsets of a text and its lines and columns. */
export class Lines {
  private readonly starts: number[];

  constructor(text: string, lineEnd = LINE_END) {
    this.starts = [0, ...Array.from(text.matchAll(lineEnd), (end) => end.index + end[0].length)];
  }

  offsetOf({ line, column }: Position): number {
    return (this.starts[line - 1] ?? 0) + column;
  }

  positionOf(offset: number): Position {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((this.starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (this.starts[low] ?? 0) };
  }
}

/** The package has no declarations. Its columns count from 1. */
interface CodeFrame {
  codeFrameColumns(text: string, at: { start: Position }, options: object): string;
}

/** The file that is being transformed. */
export class SourceText extends Lines {
  constructor(
    readonly text: string,
    readonly filename: string,
  ) {
    super(text);
  }

  /** A build error of the transform's own, with the same fields as one of the macro's. */
  error(name: string, problem: string, offset: number): Error {
    const { codeFrameColumns }: CodeFrame = createRequire(__filename)("@babel/code-frame");
    const code = `monadic/${name}`;
    const reason = `${problem} [${code}]`;
    const at = this.positionOf(offset);
    const frame = codeFrameColumns(this.text, { start: { ...at, column: at.column + 1 } }, {});
    const error = new Error(`${this.filename}: ${reason}\n${frame}`);
    return Object.assign(error, { name: "MacroError", code, reason, loc: { ...at, end: at } });
  }
}
