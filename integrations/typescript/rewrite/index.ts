// TypeScript cannot see a name that a label binds. So it is given the file's twin: the same file, with
// each labelled block in the typed spelling.
//
//   monadic(() => {        monadic(function* ($) {
//     x: xs;                 const x = yield* $(xs);
//     guard: x > 0;          if (x > 0) {} else throw yield* $.guard(false);
//     pure: x * 2;           return (x * 2);
//   });                    });
import type TS from "typescript";
import { findCalls, isLabelled, mayCallMacro } from "../syntax/calls.js";
import { type Compiler, rangeOf } from "../syntax/compiler.js";
import { createResolver } from "../syntax/declarations.js";
import { rewriteBlock } from "./block.js";
import type { Context, Hiding } from "./context.js";
import { Draft, type Piece } from "./draft.js";
import { rewriteTypeArguments } from "./type-arguments.js";

export interface Rewrite {
  /** The file as the user wrote it. */
  source: TS.SourceFile;
  text: string;
  /** In the order of `text`. What lies between them is generated, and stands for nothing. */
  pieces: Piece[];
  hiding: Hiding[];
  hasMisusedLabel: boolean;
  /** Whether code at this place in the source can be unreachable only because a bind fails. */
  mayFollowFailure(position: number): boolean;
}

/** The latest syntax, and JSDoc only where it gives types. `tsc` has neither enum. */
const PARSING: TS.CreateSourceFileOptions = {
  languageVersion: 99 satisfies TS.ScriptTarget.Latest,
  jsDocParsingMode: 2 satisfies TS.JSDocParsingMode.ParseForTypeErrors,
};

/** Gives nothing for a file with no labelled block. */
export function rewrite(ts: Compiler, fileName: string, text: string): Rewrite | undefined {
  if (!mayCallMacro(fileName, text)) return undefined;
  return rewriteParsed(ts, ts.createSourceFile(fileName, text, PARSING, true));
}

/** The same for a file that is parsed already. Its nodes must have their `parent`. */
export function rewriteParsed(ts: Compiler, source: TS.SourceFile): Rewrite | undefined {
  const { text } = source;
  const calls = findCalls(ts, source).filter(isLabelled);
  if (calls.length === 0) return undefined;

  const draft = new Draft(text);
  const at = (node: TS.ReadonlyTextRange) => rangeOf(ts, text, node);
  const cx: Context = {
    ts,
    text,
    draft,
    at,
    resolve: createResolver(ts),
    aliases: new Map(),
    hiding: [],
    bindLoops: new Set(),
    afterFailures: [],
    hasMisusedLabel: false,
  };
  for (const call of calls) rewriteBlock(cx, call);
  const helpers = rewriteTypeArguments(cx, calls);

  // Volar puts blank lines before the text, so it starts on a line of its own, and not with `#!`.
  draft.write("\n");
  draft.finish(/^#!.*\r?\n/.exec(text)?.[0].length ?? 0);
  draft.write(helpers);
  return {
    source,
    text: draft.text,
    pieces: draft.pieces,
    hiding: cx.hiding,
    hasMisusedLabel: cx.hasMisusedLabel,
    mayFollowFailure: (position) => cx.afterFailures.some((test) => test(position)),
  };
}
