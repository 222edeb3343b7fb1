// Volar lets TypeScript check generated code in a file's place, and maps the results back. This hands
// it the twin (see `rewrite/`) of each file that has labelled blocks.
import type {
  CodeInformation,
  Language,
  LanguagePlugin,
  Mapper,
  VirtualCode,
} from "@volar/language-core";
import type {} from "@volar/typescript";
import type TS from "typescript";
import { type Piece, pieceAt } from "./rewrite/draft.js";
import { type Rewrite, rewrite } from "./rewrite/index.js";
import type { Compiler } from "./syntax/compiler.js";
import { SourceMap } from "./volar.js";

/** A rewrite as TypeScript sees it. Volar pads it, with one blank for each character of the source. */
export class Twin implements VirtualCode {
  readonly id = "twin";
  readonly snapshot: VirtualCode["snapshot"];
  readonly mappings: VirtualCode["mappings"];
  readonly source: TS.SourceFile;
  readonly hiding: Rewrite["hiding"];
  readonly mayFollowFailure: Rewrite["mayFollowFailure"];
  /** At their places in TypeScript's text. */
  readonly pieces: Piece[];

  constructor(
    readonly languageId: string,
    { source, text, pieces, hiding, mayFollowFailure }: Rewrite,
  ) {
    const padding = source.text.length;
    this.source = source;
    this.hiding = hiding;
    this.mayFollowFailure = mayFollowFailure;
    this.pieces = pieces.map((at) => ({ ...at, start: at.start + padding, end: at.end + padding }));
    this.snapshot = {
      getText: (start, end) => text.slice(start, end),
      getLength: () => text.length,
      getChangeRange: () => undefined,
    };
    this.mappings = pieces.map(({ kind, start, end, source }) => ({
      sourceOffsets: [source.start],
      lengths: [source.end - source.start],
      generatedOffsets: [start],
      generatedLengths: [end - start],
      data: kind === "stand-in" ? ONLY_ERRORS : EVERYTHING,
    }));
    // `tsc` maps some errors twice. The second time they lie in the padding, and must stay in place.
    this.mappings.push({
      sourceOffsets: [0],
      generatedOffsets: [-padding],
      lengths: [padding],
      data: ONLY_ERRORS,
    });
  }

  /** The piece that holds the character at `position`. */
  pieceAt(position: number): Piece | undefined {
    return pieceAt(this.pieces, position);
  }
}

const ONLY_ERRORS: CodeInformation = { verification: true };
const EVERYTHING: CodeInformation = {
  verification: true,
  completion: true,
  semantic: true,
  navigation: true,
};

export function createLanguagePlugin(
  ts: Compiler,
  accepts: (source: TS.SourceFile) => boolean = () => true,
): LanguagePlugin<string> {
  return {
    // Volar wants one for every file, and nothing here reads it.
    getLanguageId: () => "typescript",
    createVirtualCode(fileName, languageId, snapshot) {
      const rewritten = rewrite(ts, fileName, snapshot.getText(0, snapshot.getLength()));
      return rewritten && accepts(rewritten.source) ? new Twin(languageId, rewritten) : undefined;
    },
    typescript: {
      extraFileExtensions: [],
      getServiceScript(code) {
        // The cast is safe: this plugin creates no virtual code but twins.
        const { fileName } = (code as Twin).source;
        const extension = fileName.slice(fileName.lastIndexOf("."));
        return { code, extension, scriptKind: ts.getScriptKindFromFileName(fileName) };
      },
    },
  };
}

/** Adapts Volar to files that are TypeScript already. */
export function setUp(language: Language<string>): Twins {
  askOnEveryChange(language);
  language.mapperFactory = createMapper;
  return (fileName) => {
    const root = language.scripts.get(fileName)?.generated?.root;
    return root instanceof Twin ? root : undefined;
  };
}

/** Generated code maps to the source, for its errors. The source maps only to its own copy. */
function createMapper(mappings: VirtualCode["mappings"]): Mapper {
  const all = new SourceMap(mappings);
  const own = new SourceMap(mappings.filter(({ data }) => data === EVERYTHING));
  return {
    mappings: own.mappings,
    toSourceRange: (...args) => all.toSourceRange(...args),
    toSourceLocation: (...args) => all.toSourceLocation(...args),
    toGeneratedLocation: (...args) => own.toGeneratedLocation(...args),
    // Volar lists the refactorings of the first range, and applies one to the last.
    *toGeneratedRange(...args) {
      const [first] = own.toGeneratedRange(...args);
      if (first) yield first;
    },
  };
}

/** Volar asks only once whether a file is ours, but a file may gain its first block or lose its last. */
function askOnEveryChange({ scripts }: Language<string>): void {
  const { set } = scripts;
  const seen = new Map<string, unknown>();
  scripts.set = (fileName, snapshot, ...rest) => {
    if (seen.get(fileName) !== snapshot) scripts.delete(fileName);
    seen.set(fileName, snapshot);
    return set.call(scripts, fileName, snapshot, ...rest);
  };
}

/** Gives nothing for a file that is checked as it is written. */
export type Twins = (fileName: string) => Twin | undefined;
