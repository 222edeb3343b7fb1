// Writes a project's output on TypeScript 7. Declarations come from the twins, and JavaScript from the
// macro's expansions, as `expansion.ts` describes.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { decodedMappings, encodedMappings, TraceMap } from "@jridgewell/trace-mapping";
import { Lines } from "../../../transform/source-text.js";
import type { Expansion, SourceMap } from "../../../transform/types.js";
import { pieceAt, sourceRangeOf } from "../../rewrite/draft.js";
import type { Rewrite } from "../../rewrite/index.js";
import { expand, JAVASCRIPT, mappedToSource, refusalFor, withMap } from "../expansion.js";
import type { Outcome } from "./build-info.js";
import { printable } from "./diagnostics.js";
import type { Project } from "./project.js";

/** With `keepsUnchanged`, a file that already has its new text is not touched. */
export function emit(project: Project, keepsUnchanged: boolean): Outcome {
  const result = project.program.emitToString();
  const diagnostics = project.diagnostics.mapped(result.diagnostics);
  const texts = new Map<string, string>();
  const expansions = new Map<string, Expansion | Error | undefined>();

  for (const [name, { text, sourceFileName = "" }] of result.outputFiles) {
    const twin = project.twins.get(sourceFileName);
    const source = project.users.has(sourceFileName) && project.sourceOf(sourceFileName);
    if (source && JAVASCRIPT.test(name)) {
      if (!expansions.has(sourceFileName)) expansions.set(sourceFileName, expand(source, !!twin));
      if (expansions.get(sourceFileName)) continue;
    }
    texts.set(name, twin ? withMap(name, text, (map) => fromTwinToSource(map, twin)) : text);
  }

  const expanded = new Map<string, Expansion>();
  let isSkipped = result.emitSkipped;
  for (const [fileName, expansion] of expansions) {
    const source = project.sourceOf(fileName);
    if (source && expansion instanceof Error) {
      diagnostics.push(printable(refusalFor(source, source.text, expansion)));
      isSkipped = true;
    } else if (expansion && !(expansion instanceof Error)) expanded.set(fileName, expansion);
  }
  for (const [name, text] of javaScriptOf(project, expanded)) texts.set(name, text);

  for (const [name, text] of texts) {
    if (keepsUnchanged && existsSync(name) && readFileSync(name, "utf8") === text) continue;
    mkdirSync(dirname(name), { recursive: true });
    writeFileSync(name, text);
  }
  return { diagnostics, isSkipped, outputs: [...texts.keys()] };
}

function javaScriptOf(project: Project, expansions: Map<string, Expansion>): [string, string][] {
  if (expansions.size === 0) return [];
  // A file with a build error keeps its twin, which has the types that the others import.
  const twins = [...project.twins].map(([name, { text }]): [string, string] => [name, text]);
  const codes = [...expansions].map(([name, { code }]): [string, string] => [name, code]);
  const program = project.withTexts([...twins, ...codes]);
  const { outputFiles } = program.getJavaScriptEmit([...expansions.keys()]);
  return [...outputFiles].map(([name, { text, sourceFileName = "" }]) => {
    const [expansion, source = ""] = [
      expansions.get(sourceFileName),
      project.users.get(sourceFileName),
    ];
    return [name, expansion ? mappedToSource(name, text, expansion, source) : text];
  });
}

/** Makes a declaration's map lead to the user's file. What is generated leads nowhere. */
function fromTwinToSource(map: SourceMap, { source, text, pieces }: Rewrite): SourceMap {
  const [inTwin, inSource] = [new Lines(text), new Lines(source.text)];
  const offsetOf = (start: number): number | undefined => {
    if (pieceAt(pieces, start)?.kind === "copy") {
      return sourceRangeOf(pieces, { start, end: start + 1 })?.start;
    }
    // The end of a node, where generated code follows.
    return sourceRangeOf(pieces, { start: start - 1, end: start })?.end;
  };
  const mappings = decodedMappings(new TraceMap({ ...map, version: 3 })).map((segments) =>
    segments.map((segment): typeof segment => {
      if (segment.length === 1) return segment;
      const [outputColumn, file, line, column] = segment;
      const offset = offsetOf(inTwin.offsetOf({ line: line + 1, column }));
      if (offset === undefined) return [outputColumn];
      const at = inSource.positionOf(offset);
      return [outputColumn, file, at.line - 1, at.column];
    }),
  );
  return { ...map, mappings: encodedMappings(new TraceMap({ ...map, version: 3, mappings })) };
}
