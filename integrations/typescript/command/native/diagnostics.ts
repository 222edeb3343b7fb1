// Converts between the diagnostics of TypeScript 7 and those of 6, which the checks use.
import type TS from "typescript";
import type * as Sync from "typescript-7/sync";
import { Lines } from "../../../transform/source-text.js";
import { translate, translateAll } from "../../check/translate.js";
import { sourceRangeOf } from "../../rewrite/draft.js";
import type { Rewrite } from "../../rewrite/index.js";

/** A code frame shows this many lines at each end of a long span. */
const FRAME_LINES = 2;

export class Diagnostics {
  constructor(
    private readonly twins: ReadonlyMap<string, Rewrite>,
    /** Gives a file as the user wrote it, if it is one of the program's. */
    private readonly sourceOf: (fileName: string) => TS.SourceFile | undefined,
  ) {}

  /** `found` are all about one file. `suggest` gives that file's suggestions. */
  ofFile(
    fileName: string,
    found: readonly Sync.Diagnostic[],
    suggest: () => readonly Sync.Diagnostic[],
  ): TS.Diagnostic[] {
    const twin = this.twins.get(fileName);
    const read = (all: readonly Sync.Diagnostic[]) => all.map((one) => this.read(one));
    const kept = twin ? translateAll(twin, read(found), () => read(suggest())) : read(found);
    return kept.flatMap((diagnostic) => this.inSource(diagnostic));
  }

  /** The same diagnostics, at their places in the user's files. */
  mapped(found: readonly Sync.Diagnostic[]): Sync.Diagnostic[] {
    return found.flatMap((diagnostic) => {
      const { fileName = "" } = diagnostic;
      if (!this.sourceOf(fileName)) return diagnostic;
      const twin = this.twins.get(fileName);
      const kept = twin ? translate(twin, this.read(diagnostic)) : [this.read(diagnostic)];
      return kept.flatMap((one) => this.inSource(one)).map(printable);
    });
  }

  private read(diagnostic: Sync.Diagnostic): TS.Diagnostic {
    const { fileName = "", pos, end, code, category, relatedInformation } = diagnostic;
    const chainOf = ({ text, messageChain }: Sync.Diagnostic): TS.DiagnosticMessageChain => ({
      messageText: text,
      code,
      category,
      next: messageChain?.map(chainOf),
    });
    return {
      file: this.sourceOf(fileName),
      start: pos,
      length: end - pos,
      code,
      category,
      messageText: chainOf(diagnostic),
      relatedInformation: relatedInformation?.map((related) => this.read(related)),
    };
  }

  private inSource(diagnostic: TS.Diagnostic): TS.Diagnostic[] {
    const { file, start = 0, length = 0 } = diagnostic;
    const twin = file && this.twins.get(file.fileName);
    const span = { start, end: start + Math.max(length, 1) };
    const range = twin ? sourceRangeOf(twin.pieces, span) : span;
    if (!range) return [];
    const relatedInformation = diagnostic.relatedInformation?.flatMap((one) => this.inSource(one));
    const mappedLength = length && Math.max(range.end - range.start, 0);
    return [{ ...diagnostic, start: range.start, length: mappedLength, relatedInformation }];
  }
}

/** In the form that 7's formatters take, with the lines of its code frame. */
export function printable(diagnostic: TS.Diagnostic): Sync.Diagnostic {
  const { file, start: pos = 0, length = 0, code, category, relatedInformation } = diagnostic;
  const wordsOf = (message: TS.Diagnostic["messageText"]): Sync.Diagnostic => ({
    ...{ pos, end: pos + length, code, category },
    ...(typeof message === "string"
      ? { text: message }
      : { text: message.messageText, messageChain: message.next?.map(wordsOf) }),
  });
  const words = {
    ...wordsOf(diagnostic.messageText),
    relatedInformation: relatedInformation?.map(printable),
  };
  if (!file) return words;

  const lines = new Lines(file.text);
  const positionOf = (offset: number) => {
    const { line, column } = lines.positionOf(offset);
    return { line: line - 1, character: column };
  };
  const [startPosition, endPosition] = [positionOf(pos), positionOf(pos + length)];
  const sourceLines = [];
  for (let line = startPosition.line; line <= endPosition.line; line++) {
    if (Math.min(line - startPosition.line, endPosition.line - line) >= FRAME_LINES) continue;
    const rest = file.text.slice(lines.offsetOf({ line: line + 1, column: 0 }));
    sourceLines.push({ line, text: /^.*/.exec(rest)?.[0] ?? "" });
  }
  // The cast is safe: the name came from 7.
  const fileName = file.fileName as Sync.Diagnostic["fileName"];
  return { ...words, fileName, startPosition, endPosition, sourceLines };
}
