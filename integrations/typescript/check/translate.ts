// Turns diagnostics about a twin into ones about the user's code. It replaces generated names in
// the message, and adjusts the span to one that can be mapped back to the source.
import type TS from "typescript";
import { firstIndex, GENERATED, type Piece, pieceAt, sourceRangeOf } from "../rewrite/draft.js";
import type { Range } from "../syntax/compiler.js";
import type { TwinMap } from "./checked-file.js";

const UNUSED = 6133;
export const UNREACHABLE = 7027;

/**
 * Leaves out those about generated code alone, and about code that a failing bind makes
 * unreachable. TypeScript may name such code only in its `suggestions`.
 */
export function translateAll<D extends TS.Diagnostic>(
  twin: TwinMap,
  found: readonly D[],
  suggestions: () => readonly TS.Diagnostic[] = () => [],
): D[] {
  const followsFailure = ({ start = 0 }: TS.Diagnostic): boolean => {
    const range = sourceRangeOf(twin.pieces, { start, end: start + 1 });
    return !!range && twin.mayFollowFailure(range.start);
  };
  const unreachable = (found.some(followsFailure) ? [...found, ...suggestions()] : []).filter(
    (diagnostic) => diagnostic.code === UNREACHABLE && followsFailure(diagnostic),
  );
  const isReachable = ({ start: at = 0 }: D): boolean =>
    !unreachable.some(({ start = 0, length = 0 }) => start <= at && at < start + length);
  return found.filter(isReachable).flatMap((diagnostic) => translate(twin, diagnostic));
}

export function translate<D extends Omit<TS.Diagnostic, "file">>(
  twin: TwinMap,
  diagnostic: D,
): D[] {
  const { start: from = 0, length = 0 } = diagnostic;
  const piece = pieceAt(twin.pieces, from);
  if (!piece) return [];
  const explained = piece.explain?.(diagnostic);
  const isGenerated = piece.kind === "stand-in";
  if (explained === "ignore" || (isGenerated && diagnostic.code === UNUSED)) return [];

  const span = { start: from, end: from + length };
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

/** Ends a span that starts in `first` where it can be mapped. */
function clipped({ pieces }: TwinMap, first: Piece, { start, end }: Range): Range {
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
