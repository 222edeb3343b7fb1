// Finds the scripts and the markup of a Vue, Svelte or Astro file.
import type { Language } from "../languages.js";
import type { Range } from "../source-text.js";

interface Script extends Range {
  language: Language;
  /** Whether it runs once for each instance, in a scope inside that of the other script. */
  isInstance: boolean;
}

interface Sections {
  scripts: Script[];
  markup: Range[];
}

/** A quoted value may hold a `>`, as in `generic="T extends Array<string>"`. */
export const ATTRIBUTES = /(?=[\s/>])(?:"[^"]*"|'[^']*'|[^"'>])*/.source;
const COMMENT = /<!--[^]*?-->/.source;

export function sectionsOf(text: string, filename: string): Sections {
  if (filename.endsWith(".vue")) return vueSections(text);
  return filename.endsWith(".svelte") ? svelteSections(text) : astroSections(text);
}

function attribute(attributes: string, name: string): string | undefined {
  const all = attributes.matchAll(/([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g);
  const found = [...all].find(([, key]) => key === name);
  return found && (found[2] ?? found[3] ?? found[4] ?? "");
}

/** Gives no script for a tag that holds data, or a language that Babel does not read. */
function scriptIn(range: Range, attributes: string, isInstance: boolean): Script[] {
  const type = attribute(attributes, "type")?.replace(/^(text|application)\//, "");
  const name = attribute(attributes, "lang") ?? type ?? "js";
  if (/^(jsx?|javascript|module|babel)$/.test(name)) {
    return [{ ...range, language: "jsx", isInstance }];
  }
  if (!/^(tsx?|typescript)$/.test(name)) return [];
  return [{ ...range, language: name === "tsx" ? "tsx" : "ts", isInstance }];
}

/** A Vue file is a list of elements. Each holds plain text, but for `<template>`, which can nest. */
function vueSections(text: string): Sections {
  const sections: Sections = { scripts: [], markup: [] };
  const opening = new RegExp(`${COMMENT}|<([a-zA-Z][\\w-]*)(${ATTRIBUTES})>`, "g");
  for (let match; (match = opening.exec(text));) {
    const [, name, attributes = ""] = match;
    if (!name || attributes.endsWith("/")) continue;
    const start = opening.lastIndex;
    const isHtml = name === "template" && (attribute(attributes, "lang") ?? "html") === "html";
    const end = isHtml ? endOfTemplate(text, start) : indexOrEnd(text, `</${name}`, start);
    if (name === "template") sections.markup.push({ start, end });
    if (name === "script") {
      const isSetup = attribute(attributes, "setup") !== undefined;
      sections.scripts.push(...scriptIn({ start, end }, attributes, isSetup));
    }
    opening.lastIndex = end;
  }
  return sections;
}

function endOfTemplate(text: string, start: number): number {
  const token = new RegExp(`${COMMENT}|\\{\\{[^]*?\\}\\}|<(/?[\\w-]+)(${ATTRIBUTES})>`, "g");
  token.lastIndex = start;
  let depth = 1;
  for (const { 1: name, 2: attributes, index } of text.matchAll(token)) {
    if (name === "template" && !attributes?.endsWith("/")) depth++;
    if (name === "/template" && --depth === 0) return index;
  }
  // Vue reports a template that is not closed. Until then, a script after it is still a script.
  return start;
}

function indexOrEnd(text: string, search: string, from: number): number {
  const index = text.indexOf(search, from);
  return index < 0 ? text.length : index;
}

/** In a Svelte file, all is markup but the scripts and the style. */
function svelteSections(text: string): Sections {
  const scripts: Script[] = [];
  const excluded: Range[] = [];
  // A tag after a quote, or in the middle of a line of text, is part of a string.
  const element = `<(?<=(?:^|[>}])\\s*<)(script|style|svelte:head)(${ATTRIBUTES})(?<!/)>`;
  const pattern = new RegExp(`${COMMENT}|(${element})([^]*?)</\\2\\s*>`, "gm");
  for (const match of text.matchAll(pattern)) {
    const [, tag = "", name, attributes = "", content = ""] = match;
    // A script in the head is the page's, and not the component's.
    if (!name || name === "svelte:head") continue;
    const start = match.index + tag.length;
    const range = { start, end: start + content.length };
    excluded.push(range);
    const isModule =
      attribute(attributes, "module") !== undefined ||
      attribute(attributes, "context") === "module";
    if (name === "script") scripts.push(...scriptIn(range, attributes, !isModule));
  }
  return { scripts, markup: rangesBetween(excluded, 0, text.length) };
}

/** An Astro file's script is its front matter. Astro makes each `<script>` a module of its own. */
function astroSections(text: string): Sections {
  const opening = new RegExp(`^(?:\\s|${COMMENT}|<!doctype[^>]*>)*---`, "i").exec(text);
  if (!opening) return { scripts: [], markup: [] };
  const start = opening[0].length;
  const end = endOfFrontMatter(text, start);
  const element = new RegExp(`<(script|style)${ATTRIBUTES}(?<!/)>([^]*?)</\\1\\s*>`, "g");
  element.lastIndex = end;
  const excluded = Array.from(text.matchAll(element), ({ 0: all, 2: content = "", index }) => {
    const contentEnd = index + all.lastIndexOf("</");
    return { start: contentEnd - content.length, end: contentEnd };
  });
  return {
    scripts: [{ start, end, language: "ts", isInstance: false }],
    markup: rangesBetween(excluded, end, text.length),
  };
}

/** Strings, template literals and comments, in which no other syntax counts. */
export const STRING_OR_COMMENT =
  /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`|\/\/.*|\/\*[^]*?\*\//.source;

function endOfFrontMatter(text: string, start: number): number {
  // An escape is skipped for the sake of regular expressions, such as /\/*/.
  const token = new RegExp(`\\\\.|${STRING_OR_COMMENT}|^[ \\t]*(---)`, "gm");
  token.lastIndex = start;
  for (const { 1: fence, index } of text.matchAll(token)) if (fence) return index;
  const lineStart = text.indexOf("\n---", start);
  return lineStart < 0 ? indexOrEnd(text, "---", start) : lineStart;
}

function rangesBetween(excluded: Range[], start: number, end: number): Range[] {
  const starts = [start, ...excluded.map((range) => range.end)];
  return starts.map((from, index) => ({ start: from, end: excluded[index]?.start ?? end }));
}
