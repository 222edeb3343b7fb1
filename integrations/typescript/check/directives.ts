// `@ts-expect-error`, `@ts-ignore` and `@ts-nocheck`, for reports that TypeScript did not make.
import type TS from "typescript";
import type { Compiler } from "../syntax/compiler.js";

const DIRECTIVE = /(\/\/+|\/\*+|^\s*\*+)\s*@ts-(expect-error|ignore)/;
const BLANK_OR_COMMENT = /^\s*(\/\/.*)?\r?$/;

/** The range of the line whose directive covers `position`, if any. */
export function directiveOver(text: string, position: number) {
  for (let end = text.lastIndexOf("\n", position - 1); end > 0;) {
    const start = text.lastIndexOf("\n", end - 1) + 1;
    const line = text.slice(start, end);
    if (DIRECTIVE.test(line)) return { start, end };
    if (!BLANK_OR_COMMENT.test(line)) break;
    end = start - 1;
  }
  return undefined;
}

/** What to report in a file. JavaScript that gets no type errors still gets the macro's. */
export function scopeOf(
  ts: Compiler,
  { fileName, text, isDeclarationFile }: TS.SourceFile,
  { checkJs, noCheck }: TS.CompilerOptions,
): "nothing" | "macro" | "all" {
  if (isDeclarationFile || noCheck || fileName.endsWith(".json")) return "nothing";
  const header = text.slice(0, ts.skipTrivia(text, 0));
  const [, asked] = [...header.matchAll(/^\s*\/\/+\s*@ts-(nocheck|check)\b/gm)].at(-1) ?? [];
  if (asked === "nocheck") return "nothing";
  return asked || checkJs || !/\.[cm]?jsx?$/.test(fileName) ? "all" : "macro";
}
