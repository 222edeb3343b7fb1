// Reads a .svelte file with the project's Svelte.
import type { Range } from "../source-text.js";
import { findCall, nodesIn } from "./calls.js";
import { loadParser } from "./load-parser.js";
import { blanked, languageNamed, type Script, type Sections } from "./sections.js";

interface ScriptNode {
  start: number;
  content: Range;
}

interface Root {
  module?: ScriptNode | null;
  instance?: ScriptNode | null;
  fragment?: unknown;
  /** The name of `fragment` before Svelte 5. */
  html?: unknown;
}

interface Compiler {
  parse(text: string, options: { filename: string; modern: true }): Root;
}

export function svelteSections(text: string, filename: string): Sections {
  // Vite's search for dependencies passes a script's own text under its component's name.
  if (!text.includes("<script")) return { scripts: [], findCallInMarkup: () => undefined };
  const svelte = loadParser<Compiler>(filename, [{ module: "svelte/compiler" }]);
  let root;
  try {
    root = parseUnprocessed(svelte, text, filename);
  } catch (error) {
    // The markup is for a preprocessor of the user's, or has a mistake that Svelte will report.
    root = parseUnprocessed(svelte, withoutMarkup(text), filename);
    if (!root.module && !root.instance) throw error;
  }

  const scripts = [root.module, root.instance].flatMap((node): Script[] => {
    const language = node && languageNamed(langIn(text.slice(node.start, node.content.start)));
    if (!node || !language) return [];
    const { start, end } = node.content;
    return [{ start, end, language, isInstance: node === root.instance }];
  });
  // One script's `lang="ts"` holds for both.
  const isTypeScript = scripts.some(({ language }) => language === "ts");
  return {
    scripts: isTypeScript ? scripts.map((script) => ({ ...script, language: "ts" })) : scripts,
    findCallInMarkup: (names) => findCall(nodesIn(root.fragment ?? root.html), names),
  };
}

/** Before Svelte 5, the tree leaves out a script's attributes. svelte-preprocess also reads `type`. */
function langIn(openingTag: string): string | undefined {
  const valueOf = (name: string) =>
    new RegExp(`\\s${name}\\s*=\\s*["']?(?:text/|application/)?([^\\s"'>]*)`).exec(openingTag)?.[1];
  return valueOf("lang") || valueOf("type");
}

/** Blanks all but the scripts that start a line. */
function withoutMarkup(text: string): string {
  const parts = text.split(/(^[ \t]*<script[\s>][^]*?<\/script\s*>)/m);
  return parts.map((part, index) => (index % 2 === 1 ? part : blanked(part))).join("");
}

/** The opening tag of an element whose content a preprocessor may replace. */
const PREPROCESSED = /<(script|style|template)(?=[\s>])(?:"[^"]*"|'[^']*'|[^"'>])*>/g;

/**
 * The transform runs before Svelte's preprocessors, so the file may hold what Svelte cannot parse:
 * Sass, Pug, or TypeScript before Svelte 5. After an error, the last such element before it is
 * emptied, and Svelte tries again.
 */
function parseUnprocessed(svelte: Compiler, text: string, filename: string): Root {
  try {
    return svelte.parse(text, { filename, modern: true });
  } catch (error) {
    const upToError = text.slice(0, Object(error).start?.character);
    for (const { 0: tag, 1: name, index } of [...upToError.matchAll(PREPROCESSED)].reverse()) {
      const start = index + tag.length;
      const end = text.indexOf(`</${name}`, start);
      if (end < 0 || text.slice(start, end).trim() === "") continue;
      const emptied = text.slice(0, start) + blanked(text.slice(start, end)) + text.slice(end);
      return parseUnprocessed(svelte, emptied, filename);
    }
    throw error;
  }
}
