// Applies the edits to the source text, and builds the source map of the result.
import { basename } from "node:path";
import MagicString, { SourceMap as EncodedMap } from "magic-string";
import { Lines, type SourceText } from "../source-text.js";
import type { SourceMap } from "../types.js";
import type { Edit } from "./edits.js";

/** The line ends that engines count, and magic-string does not. */
const RARE_LINE_END = /\r(?!\n)|[\u2028\u2029]/g;

/** The source with `edits`, which are in order, and its map. */
export function applyEdits(source: SourceText, edits: Edit[]): { code: string; map: SourceMap } {
  const code = spliced(source.text, edits, (text) => text).toString();
  const { mappings } = spliced(source.text, edits, (text) =>
    text.replace(RARE_LINE_END, "\n"),
  ).generateDecodedMap({ hires: "boundary" });

  // magic-string has mapped the text that stayed. The new text brings mappings of its own.
  const lines = new Lines(code);
  const names = new Map<string, number>();
  let growth = 0;
  for (const edit of edits) {
    // Of several mappings at one place, the last is that of the innermost node.
    for (const { at, from, name } of new Map(edit.mappings.map((m) => [m.at, m])).values()) {
      // Node's coverage fails on a mapping to the line after the last.
      if (at >= edit.text.length || from >= source.text.length) continue;
      const { line, column } = lines.positionOf(edit.start + growth + at);
      const origin = source.positionOf(from);
      const segment = [column, 0, origin.line - 1, origin.column] as const;
      if (name && !names.has(name)) names.set(name, names.size);
      const index = name ? names.get(name) : undefined;
      (mappings[line - 1] ??= []).push(index === undefined ? [...segment] : [...segment, index]);
    }
    growth += edit.text.length - (edit.end - edit.start);
  }

  const sorted = Array.from(mappings, (segments = []) => segments.sort(([a], [b]) => a - b));
  const map = {
    version: 3,
    file: basename(source.filename),
    sources: [source.filename],
    sourcesContent: [source.text],
    names: [...names.keys()],
  };
  return { code, map: { ...map, mappings: new EncodedMap({ ...map, mappings: sorted }).mappings } };
}

function spliced(source: string, edits: Edit[], convert: (text: string) => string): MagicString {
  const result = new MagicString(convert(source));
  // Removals come first, since one also removes what has been added at its ends.
  for (const { start, end } of edits) result.remove(start, end);
  for (const { start, text } of edits) result.appendLeft(start, convert(text));
  return result;
}
