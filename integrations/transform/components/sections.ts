// What the transform needs to know of a component, whichever framework's parser read it.
import type { Language } from "../languages.js";
import type { Range } from "../source-text.js";

export interface Script extends Range {
  language: Language;
  /** Whether it runs once for each instance, in a scope inside that of the other script. */
  isInstance: boolean;
}

export interface Sections {
  scripts: Script[];
  /** The offset at which the markup calls one of `names`, or a member of one, if it does. */
  findCallInMarkup(names: string[]): number | undefined;
}

/** The language that a script's `lang` names. Gives nothing for one that Babel does not read. */
export function languageNamed(lang: string | undefined): Language | undefined {
  if (!lang || /^(jsx?|javascript|module|babel)$/.test(lang)) return "jsx";
  if (lang === "tsx") return "tsx";
  return lang === "ts" || lang === "typescript" ? "ts" : undefined;
}

/** Spaces in place of all but the line ends, so that what follows keeps its position. */
export const blanked = (text: string): string => text.replace(/./g, " ");
