// The framework compiles a component's markup, in ways that change what a block there would mean. So
// a call of the macro in markup fails the build.
import type { Program } from "@babel/types";
import { isMacroImport } from "../imports.js";
import type { Range, SourceText } from "../source-text.js";
import { ATTRIBUTES, STRING_OR_COMMENT } from "./sections.js";

export function checkMarkup(source: SourceText, markup: Range[], program: Program): void {
  const names = program.body
    .filter(isMacroImport)
    .flatMap(({ specifiers }) => specifiers.map(({ local }) => local.name.replaceAll("$", "\\$")));
  if (names.length === 0) return;
  // The name, perhaps a member and type arguments, and a parenthesis.
  const call = new RegExp(
    `(?<![\\w$]|[^.]\\.)(?:${names.join("|")})(?:\\s*\\.\\s*\\w+)?\\s*(?:<.*>\\s*)?\\(`,
  );
  const expressionsIn = source.filename.endsWith(".vue") ? vueExpressions : expressionsInBraces;

  for (const range of markup) {
    const text = source.text.slice(range.start, range.end);
    for (const { start, end } of expressionsIn(text)) {
      const index = codeOnly(text.slice(start, end)).search(call);
      if (index < 0) continue;
      throw source.error(
        "block-in-markup",
        "A block cannot be compiled in markup. Move it into the component's script or front matter, and use its name here.",
        range.start + start + index,
      );
    }
  }
}

/** Strings and comments. The apostrophe of `it's` and the `//` of a URL do not start one. */
const NOT_CODE = new RegExp(`(?!(?<=\\w)'|(?<=\\w:)//)(?:${STRING_OR_COMMENT})`, "g");

/** An expression with spaces in place of its strings and comments. */
function codeOnly(expression: string): string {
  return expression.replace(NOT_CODE, (text) =>
    text.startsWith("`") && text.includes("${") ? text : " ".repeat(text.length),
  );
}

/** `{{ … }}`, and the values of directives such as `:title="…"`. */
function* vueExpressions(markup: string): Iterable<Range> {
  const token = new RegExp(
    // An element with `v-pre` shows its text as it is.
    `<!--[^]*?-->|<([\\w-]+)(?=[^>]*\\sv-pre\\b)${ATTRIBUTES}>[^]*?</\\1>|\\{\\{([^]*?)\\}\\}(?!\\})|` +
      `[\\s(](?:v-|[:@#.])[^\\s=>]*\\s*=\\s*(?:"([^"]*)"|'([^']*)')`,
    "g",
  );
  for (const match of markup.matchAll(token)) {
    const expression = match[2] ?? match[3] ?? match[4];
    if (expression === undefined) continue;
    const start = match.index + match[0].lastIndexOf(expression);
    yield { start, end: start + expression.length };
  }
}

/** The outermost `{ … }` of Svelte's and Astro's markup. */
function* expressionsInBraces(markup: string): Iterable<Range> {
  const opening = /<!--[^]*?-->|\{/g;
  // Not single quotes, nor `//`, which may be in the text of an element.
  const token = /"(?:\\.|[^"\\\n])*"|'[{}]+'|[{}]/g;
  for (let match; (match = opening.exec(markup));) {
    if (match[0] !== "{") continue;
    token.lastIndex = opening.lastIndex;
    let [depth, end] = [1, markup.length];
    for (const { 0: text, index } of markup.matchAll(token)) {
      depth += text === "{" ? 1 : text === "}" ? -1 : 0;
      if (depth > 0) continue;
      end = index;
      break;
    }
    yield { start: opening.lastIndex, end };
    opening.lastIndex = end;
  }
}
