// Builds a twin's text from the source and a list of edits. It records where each piece of the text
// came from, so that errors and hovers can be mapped back to the source.
import type { Report } from "../check/reports.js";
import type { Range } from "../syntax/compiler.js";

/** A stretch of the new text. */
export interface Piece extends Range {
  /**
   * A copy is the user's own text. An alias is one of the user's variables under another name. A
   * stand-in is generated code, such as `yield* $(`, whose errors are reported at `source`.
   */
  kind: "copy" | "alias" | "stand-in";
  source: Range;
  /** Of an alias in `{ x }`: the key that the rewrite has spelled out before it. */
  key?: string;
  /** What to say instead of a diagnostic that starts here: other words, or nothing. */
  explain?: (diagnostic: { code: number }) => Report | "ignore" | undefined;
}

interface Edit extends Range {
  write?: () => void;
}

/** How every generated name starts. What follows is the user's word for the same thing. */
export const GENERATED = /_monadic\d+_/g;

/** Declared nowhere, so that its type is `any` in JavaScript as well. */
export const ANY = "_monadic0_any";

/** The word in the name of a `const` that keeps the value of a `_:` bind. No label can be it. */
export const IGNORED = "void";

export class Draft {
  text = "";
  readonly pieces: Piece[] = [];
  private readonly edits: Edit[] = [];
  private names = 0;

  constructor(private readonly source: string) {}

  /** A name that the user's code cannot have. */
  fresh(word: string): string {
    return `_monadic${++this.names}_${word}`;
  }

  /**
   * Registers an edit: when `range` is reached, `write` is called in place of copying it. `write`
   * may call `copy` on parts of the range, which applies the edits inside them. If two edits have
   * the same range, the one that was registered first is the outer one.
   */
  replace(range: Range, write: () => void): void {
    this.edits.push({ ...range, write });
  }

  /** Writes the source from `start` on, with every edit. */
  finish(start: number): void {
    this.edits.sort((a, b) => a.start - b.start || b.end - a.end);
    this.copy({ start, end: this.source.length });
  }

  /** Copies a range of the source, and applies the edits inside it. */
  copy({ start, end }: Range): void {
    let position = start;
    const first = firstIndex(this.edits, (edit) => edit.start >= start);
    for (let index = first; index < this.edits.length; index++) {
      const edit = this.edits[index];
      if (!edit || edit.start >= end) break;
      const { write } = edit;
      if (!write || edit.start < position || edit.end > end) continue;
      this.copyVerbatim({ start: position, end: edit.start });
      edit.write = undefined;
      write();
      position = edit.end;
    }
    this.copyVerbatim({ start: position, end });
  }

  /** Copies with no edits. */
  copyVerbatim(source: Range): void {
    if (source.start >= source.end) return;
    this.write(this.source.slice(source.start, source.end), source, { kind: "copy" });
  }

  /** Writes generated code, whose errors are those of `source`. With no source, they are dropped. */
  write(
    text: string,
    source?: Range,
    details?: Partial<Omit<Piece, keyof Range | "source">>,
  ): void {
    const start = this.text.length;
    this.text += text;
    if (!source) return;
    this.pieces.push({ kind: "stand-in", start, end: this.text.length, source, ...details });
  }
}

/** The piece that holds the character at `position`. */
export function pieceAt(pieces: readonly Piece[], position: number): Piece | undefined {
  const piece = pieces[firstIndex(pieces, ({ end }) => end > position)];
  return piece && piece.start <= position ? piece : undefined;
}

/** The range of the source that a range of the new text stands for, if any. */
export function sourceRangeOf(pieces: readonly Piece[], { start, end }: Range): Range | undefined {
  const [first, last] = [pieceAt(pieces, start), pieceAt(pieces, end - 1)];
  if (!first || !last) return undefined;
  return {
    start: first.source.start + (first.kind === "copy" ? start - first.start : 0),
    end: last.source.end - (last.kind === "copy" ? last.end - end : 0),
  };
}

/** Binary search, for a test that is false up to some index and true from there. */
export function firstIndex<T>(items: readonly T[], test: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    // The cast is safe: `middle` is below the length.
    if (test(items[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}
