import type { Language } from "./languages.js";
import type { SourceMap } from "./types.js";

/** What a tool's plugin may tell the transform. */
export interface Options {
  /** For a tool that reads maps from comments: follow the source's own, and end with the new one. */
  inlineMap?: boolean;
  /** The map of an earlier step, to be followed. */
  inputMap?: SourceMap;
  /** For a tool that reads no map: leave each statement on its line. */
  keepLines?: boolean;
  /** The language of a script, where the tool's config overrides its extension. */
  language?: Language;
  /** Whether the output will be measured for coverage. If unset, the macro guesses. */
  coverage?: boolean;
  /** Print no warnings. They are in the result either way. */
  quiet?: boolean;
}
