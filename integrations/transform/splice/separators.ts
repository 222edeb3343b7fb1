// Keeps new text from running into its neighbours, in a file without semicolons or without spaces.
//
//   const a = b               const a = b
//   monadic(…).forEach(f)     ;(() => { … })()
import { types as t } from "@babel/core";
import type { Node, Program } from "@babel/types";
import type { Range } from "../source-text.js";

const WORD = /^[\p{ID_Continue}$]/u;

interface Neighbours {
  previous: Node | undefined;
  next: Node | undefined;
}

export class Separators {
  /** For each statement in a list, by its offset. */
  private readonly neighbours = new Map<unknown, Neighbours>();

  constructor(
    private readonly source: string,
    original: Program,
  ) {
    t.traverseFast(original, (node) => {
      const list = node.type === "SwitchCase" ? node.consequent : "body" in node && node.body;
      if (!Array.isArray(list)) return;
      const directive = "directives" in node ? node.directives.at(-1) : undefined;
      list.forEach(({ start }, index) =>
        this.neighbours.set(start, {
          previous: list[index - 1] ?? directive,
          next: list[index + 1],
        }),
      );
    });
  }

  /** What must go on each side of `text`, when it replaces a range of the source. */
  around(text: string, { start, end }: Range): { before: string; after: string } {
    const space = (left = "", right = "") => (WORD.test(left) && WORD.test(right) ? " " : "");
    return {
      before: this.needsSemicolon(text, start) ? ";" : space(this.source[start - 1], text[0]),
      after: space(text.at(-1), this.source[end]),
    };
  }

  private needsSemicolon(text: string, start: number): boolean {
    const { previous, next } = this.neighbours.get(start) ?? {};
    const isOpen = previous?.end != null && this.source[previous.end - 1] !== ";";
    if (text.trim() !== "") return isOpen && !WORD.test(text);
    // A statement was removed. The next one must not continue the last, nor become a directive.
    return next?.start != null && (isOpen || !WORD.test(this.source.charAt(next.start)));
  }
}
