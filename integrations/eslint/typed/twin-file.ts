// A file's typed twin as a syntax tree, and which of its nodes stands for which of the user's.
import type TS from "typescript";
import { ANY, pieceAt, sourceRangeOf } from "../../typescript/rewrite/draft.js";
import { type Rewrite, rewriteParsed } from "../../typescript/rewrite/index.js";
import { isBlockFunction, namesMacro } from "../../typescript/syntax/calls.js";
import { type Compiler, rangeOf, walk } from "../../typescript/syntax/compiler.js";

export interface TwinFile {
  file: TS.SourceFile;
  /** False if the rewrite had to put `any` somewhere, as it does for a misused label. */
  hasTrueTypes: boolean;
  /** The twin's node for one of the user's. A node with none, such as a label, is given back. */
  toTwin(node: TS.Node): TS.Node;
  /** The reverse, for the nodes that have such a partner. */
  toSource(node: TS.Node): TS.Node;
}

/** What a program records on each of its files, and its checker reads. */
const SET_BY_PROGRAM = [
  "path",
  "resolvedPath",
  "originalFileName",
  "packageJsonScope",
  "imports",
  "ambientModuleNames",
  // Before TypeScript 5.3.
  "resolvedModules",
];

/** TypeScript makes a new `SourceFile` whenever a file changes, so no entry is ever out of date. */
const twins = new WeakMap<TS.SourceFile, TwinFile | undefined>();

/** Gives nothing for a file with no labelled block. */
export function twinFileOf(ts: Compiler, source: TS.SourceFile): TwinFile | undefined {
  if (!twins.has(source)) {
    const mayHaveBlocks = !source.isDeclarationFile && namesMacro(source.text);
    const rewrite = mayHaveBlocks ? rewriteParsed(ts, source) : undefined;
    twins.set(source, rewrite && parseTwin(ts, rewrite));
  }
  return twins.get(source);
}

function parseTwin(ts: Compiler, rewrite: Rewrite): TwinFile {
  const { source, text, pieces } = rewrite;
  const options: TS.CreateSourceFileOptions = {
    languageVersion: source.languageVersion,
    impliedNodeFormat: source.impliedNodeFormat,
    setExternalModuleIndicator: Reflect.get(source, "setExternalModuleIndicator"),
    jsDocParsingMode: Reflect.get(source, "jsDocParsingMode"),
  };
  const scriptKind: TS.ScriptKind = Reflect.get(source, "scriptKind");
  const file = ts.createSourceFile(source.fileName, text, options, true, scriptKind);

  // Not at once: most twins are only imported, and no rule looks at their nodes.
  let pairs: Pairs | undefined;
  const paired = (): Pairs => (pairs ??= pairNodes(ts, rewrite, file));
  const toTwin = (node: TS.Node): TS.Node => paired().twins.get(node) ?? node;

  for (const key of SET_BY_PROGRAM) Reflect.set(file, key, Reflect.get(source, key));
  const augmentations: TS.Node[] = Reflect.get(source, "moduleAugmentations");
  Reflect.set(file, "moduleAugmentations", augmentations.map(toTwin));

  return {
    file,
    hasTrueTypes:
      !rewrite.hasMisusedLabel && !pieces.some(({ start, end }) => text.slice(start, end) === ANY),
    toTwin,
    toSource: (node) => paired().sources.get(node) ?? node,
  };
}

interface Pairs {
  twins: Map<TS.Node, TS.Node>;
  sources: Map<TS.Node, TS.Node>;
}

/** A node of the twin, and the end of the source text that it stands for. */
interface Candidate {
  node: TS.Node;
  end: number;
  isGenerated: boolean;
}

/** Pairs nodes that stand for the same text. */
function pairNodes(ts: Compiler, { source, pieces }: Rewrite, twin: TS.SourceFile): Pairs {
  const byStart = new Map<number, Candidate[]>();
  walk(ts, twin, (node) => {
    const range = rangeOf(ts, twin.text, node);
    const written = sourceRangeOf(pieces, range);
    if (!written) return;
    const isGenerated = pieceAt(pieces, range.start)?.kind === "stand-in";
    const candidates = byStart.get(written.start) ?? [];
    candidates.push({ node, end: written.end, isGenerated });
    byStart.set(written.start, candidates);
  });

  function partnerOf(node: TS.Node): TS.Node | undefined {
    if (node === source) return twin;
    const { start, end } = rangeOf(ts, source.text, node);
    const sameRange = (byStart.get(start) ?? []).filter((candidate) => candidate.end === end);
    // In `$(f())` both calls stand for `f()`. The user's is the copied one, or else the innermost.
    const sameKind = sameRange.filter((candidate) => candidate.node.kind === node.kind).reverse();
    const match = sameKind.find(({ isGenerated }) => !isGenerated) ?? sameKind[0];
    // An arrow block becomes a generator, and `{ x }` may become `{ x: alias }`.
    const changesKind = isBlockFunction(ts, node) || ts.isShorthandPropertyAssignment(node);
    return (match ?? (changesKind ? sameRange[0] : undefined))?.node;
  }

  const pairs: Pairs = { twins: new Map(), sources: new Map() };
  walk(ts, source, (node) => {
    const partner = partnerOf(node);
    if (!partner) return;
    pairs.twins.set(node, partner);
    pairs.sources.set(partner, node);
    if (node !== source) describeAs(partner, node);
  });
  return pairs;
}

/**
 * A rule may build a fix from a node's text or place, which must then be the user's. The checker
 * never calls these methods, so it still sees the twin.
 */
function describeAs(partner: TS.Node, node: TS.Node): void {
  partner.getStart = () => node.getStart();
  partner.getEnd = () => node.getEnd();
  partner.getText = () => node.getText();
}
