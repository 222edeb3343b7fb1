// Turns a diagnostic about a twin into one about the user's code. It replaces generated names in
// the message, and adjusts the span to one that Volar can map back to the source.
import type TS from "typescript";
import type { Twin } from "../language.js";
import { firstIndex, GENERATED, type Piece } from "../rewrite/draft.js";
import type { Range } from "../syntax/compiler.js";

const UNUSED = 6133;

/** Gives nothing if it is about generated code alone. */
export function translate<D extends TS.Diagnostic>(twin: Twin, diagnostic: D): D[] {
  const span = spanOf(twin, diagnostic);
  const piece = twin.pieceAt(span.start);
  if (!piece) return [];
  const explained = piece.explain?.(diagnostic);
  const isGenerated = piece.kind === "stand-in";
  if (explained === "ignore" || (isGenerated && diagnostic.code === UNUSED)) return [];

  const { start, end } = piece.kind === "copy" ? clipped(twin, piece, span) : piece;
  const words = explained
    ? { ...explained, relatedInformation: undefined }
    : {
        messageText: reworded(diagnostic.messageText),
        relatedInformation: diagnostic.relatedInformation?.map((related) => ({
          ...related,
          messageText: reworded(related.messageText),
        })),
      };
  return [{ ...diagnostic, ...words, start, length: end - start }];
}

function spanOf({ source, pieces }: Twin, { start = 0, length = 0 }: TS.Diagnostic): Range {
  const [first] = pieces;
  const padding = source.text.length;
  if (!first || start >= padding) return { start, end: start + length };
  // Volar pads the twin with blanks (see `Twin`), and fills them with the source to print code
  // frames. An error at the file's first token then lands in the padding, and has to be moved.
  const shift = first.start - first.source.start;
  return { start: start + shift, end: start + length + (start + length > padding ? 0 : shift) };
}

/** Ends a span that starts in `first` where Volar can map it. */
function clipped({ pieces }: Twin, first: Piece, { start, end }: Range): Range {
  const covered = pieces.slice(
    pieces.indexOf(first),
    firstIndex(pieces, (piece) => piece.start >= end),
  );
  // Generated code counts only as a whole, and a pattern may have moved past its source.
  const canEnd = (piece: Piece): boolean =>
    (piece.kind === "copy" || piece.end <= end) && piece.source.start >= first.source.start;
  return { start, end: Math.min(end, (covered.filter(canEnd).pop() ?? first).end) };
}

export function withUserNames(text: string): string {
  return text.replace(GENERATED, "");
}

function reworded(message: TS.Diagnostic["messageText"]): TS.Diagnostic["messageText"] {
  const chain = (link: TS.DiagnosticMessageChain): TS.DiagnosticMessageChain => ({
    ...link,
    messageText: withUserNames(link.messageText),
    next: link.next?.map(chain),
  });
  return typeof message === "string" ? withUserNames(message) : chain(message);
}
