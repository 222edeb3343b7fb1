/** A source map, version 3. */
export interface SourceMap {
  version: number;
  file: string;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

/** Lines count from 1, and columns from 0. */
export interface Position {
  line: number;
  column: number;
}

export interface Warning {
  /** Such as `monadic/returned-monad`. */
  code: string;
  /** The whole text, with the file's name and a code frame. */
  message: string;
  /** The message without its file name and frame. */
  reason: string;
  loc?: Position & { end: Position };
}

export interface Expansion {
  code: string;
  map: SourceMap;
  warnings: Warning[];
}
