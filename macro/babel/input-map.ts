// Finds the user's own text through the input source map. Babel may be given another tool's output,
// as it is under ts-jest, and errors should still show the code that the user wrote.
import type { BabelFile } from "@babel/core";
import {
  AnyMap,
  originalPositionFor,
  sourceContentFor,
  type SourceMapInput,
  type TraceMap,
  traceSegment,
} from "@jridgewell/trace-mapping";

/** Lines count from 1 and columns from 0, as in Babel's own errors. */
export interface Position {
  line: number;
  column: number;
}

interface Span {
  start: Position;
  end: Position;
}

export const lineAndColumn = ({ line, column }: Position): Position => ({ line, column });

const maps = new WeakMap<BabelFile, TraceMap>();

function mapOf(file: BabelFile): TraceMap | undefined {
  // The cast is safe: Babel stores the map as a `Converter` of the convert-source-map package.
  const converter = file.inputMap as { toObject(): SourceMapInput } | undefined;
  if (converter && !maps.has(file)) maps.set(file, new AnyMap(converter.toObject()));
  return maps.get(file);
}

/** Where `span` is in the original file, with that file's text. Returns `undefined` with no map. */
export function inOriginal(file: BabelFile, span: Span): (Span & { code: string }) | undefined {
  const map = mapOf(file);
  if (!map) return undefined;
  const start = originalPositionFor(map, lineAndColumn(span.start));
  const code = start.source === null ? null : sourceContentFor(map, start.source);
  if (start.source === null || code === null) return undefined;
  const end = originalPositionFor(map, lineAndColumn(span.end));
  const follows =
    end.source === start.source && (end.line - start.line || end.column - start.column) > 0;
  return { code, start, end: follows ? end : start };
}

/**
 * Returns a function that finds the identifier with which a span starts in the original file. That
 * function returns `undefined` unless the map has an entry for exactly that position.
 */
export function originalWords(file: BabelFile): (span: Span) => string | undefined {
  const map = mapOf(file);
  const linesOf = new Map<string, string[]>();
  return (span) => {
    const [from] = (map && traceSegment(map, span.start.line - 1, span.start.column)) ?? [];
    const original = from === span.start.column && inOriginal(file, span);
    if (!original) return undefined;
    const { code, start } = original;
    const lines = linesOf.get(code) ?? code.split(/\r\n?|[\n\u2028\u2029]/);
    linesOf.set(code, lines);
    return /^[\p{ID_Continue}$]*/u.exec(lines[start.line - 1]?.slice(start.column) ?? "")?.[0];
  };
}
