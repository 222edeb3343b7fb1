import type TS from "typescript";
import { type Piece, pieceAt, sourceRangeOf } from "../rewrite/draft.js";
import { type Compiler, type Range, rangeOf } from "../syntax/compiler.js";
import type { Types } from "./types.js";

/** What the checks need of a rewrite. Its pieces are at their places in the checker's text. */
export interface TwinMap {
  source: TS.SourceFile;
  pieces: readonly Piece[];
  mayFollowFailure(position: number): boolean;
}

/** One file, as the checks read it: its twin if it has one, so that every block is a typed one. */
export class CheckedFile {
  /** The file as the user wrote it, and its text. */
  readonly source: TS.SourceFile;
  readonly text: string;

  constructor(
    readonly ts: Compiler,
    readonly types: Types,
    readonly tree: TS.SourceFile,
    private readonly twin: TwinMap | undefined,
  ) {
    this.source = twin?.source ?? tree;
    this.text = this.source.text;
  }

  /** Where `node` is in the user's text. Generated code may be nowhere. */
  rangeOf(node: TS.Node): Range | undefined {
    const range = rangeOf(this.ts, this.tree.text, node);
    return this.twin ? sourceRangeOf(this.twin.pieces, range) : range;
  }

  /** True of code that starts with text that the rewrite added. */
  isGenerated(node: TS.Node): boolean {
    const { start } = rangeOf(this.ts, this.tree.text, node);
    return !!this.twin && pieceAt(this.twin.pieces, start)?.kind !== "copy";
  }

  /** The start of what the user wrote for `node`, for a message. */
  quote(node: TS.Node): string {
    const { start = 0, end = 0 } = this.rangeOf(node) ?? {};
    const written = this.text.slice(start, end);
    const [head = ""] = /^.{0,60}/u.exec(written) ?? [];
    return head === written ? head : `${head}…`;
  }
}
