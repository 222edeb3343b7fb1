// What `monadic-tsc` needs in order to write compiled JavaScript, on any version of TypeScript. By
// itself, `tsc` would write the twin, whose blocks are generators that run on the slower driver. So
// for a file that uses the macro, the output is taken from a second program, in which the macro has
// expanded the file.
import { resolve } from "node:path";
import type TS from "typescript";
import { transform } from "../../transform/index.js";
import { chainMaps } from "../../transform/maps.js";
import { Lines } from "../../transform/source-text.js";
import type { Expansion, SourceMap, Warning } from "../../transform/types.js";
import { diagnosticAt, refusalOf } from "../check/reports.js";

export const JAVASCRIPT = /\.[cm]?jsx?(\.map)?$/;

const INLINE_MAP = /(?<=\n\/\/# sourceMappingURL=data:application\/json;base64,).*$/;

export function writesJavaScript({ noEmit, emitDeclarationOnly }: TS.CompilerOptions): boolean {
  return !noEmit && !emitDeclarationOnly;
}

/** Gives the expansion, or the error that prevents it, or nothing for a file with no block. */
export function expand(source: TS.SourceFile, hasTwin: boolean): Expansion | Error | undefined {
  try {
    // The check has shown the warnings.
    const expansion = transform(source.text, resolve(source.fileName), { quiet: true });
    return !expansion && hasTwin ? new Error("The macro did not expand its blocks.") : expansion;
  } catch (error) {
    return error instanceof Error ? error : new Error(String(error));
  }
}

/** If the check has reported the same error, the two are alike, and TypeScript prints one. */
export function refusalFor(shown: TS.SourceFile, text: string, error: Error): TS.Diagnostic {
  const { reason, loc }: Partial<Warning> = Object(error);
  // Babel adds the file's name and a code frame, as `tsc` will.
  const [message = ""] = error.message.replace(`${shown.fileName}: `, "").split("\n");
  const lines = new Lines(text);
  const [start, end] = loc ? [lines.offsetOf(loc), lines.offsetOf(loc.end ?? loc)] : [0, 0];
  return diagnosticAt(shown, { start, end }, refusalOf(reason ?? message));
}

/** Passes the map that an output is, or ends with, through `change`. */
export function withMap(name: string, text: string, change: (map: SourceMap) => SourceMap): string {
  const changed = (json: string) => JSON.stringify(change(JSON.parse(json)));
  if (name.endsWith(".map")) return changed(text);
  return text.replace(INLINE_MAP, (data) =>
    Buffer.from(changed(Buffer.from(data, "base64").toString())).toString("base64"),
  );
}

/** Makes the map of an output, which leads to the expansion, lead on to the user's `source`. */
export function mappedToSource(name: string, text: string, first: Expansion, source: string) {
  return withMap(name, text, (map) => {
    const { mappings, names } = chainMaps(map, first.map);
    return { ...map, mappings, names, sourcesContent: map.sourcesContent && [source] };
  });
}
