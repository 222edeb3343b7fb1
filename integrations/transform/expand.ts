// The steps of the transform: parse the file, run the macro on its tree, find what the macro
// changed, and splice only that into the source.
import { types as t } from "@babel/core";
import type { File } from "@babel/types";
import { copy } from "../../macro/syntax/nodes.js";
import { checkMarkup } from "./components/markup.js";
import { parseComponent } from "./components/parse.js";
import type { Sections } from "./components/sections.js";
import { COMPONENT } from "./files.js";
import { importsMacro, keepAsModule, normalizeImports, seemsToImportMacro } from "./imports.js";
import { languageOf } from "./languages.js";
import { chainMaps, mapInComment, withMapComment } from "./maps.js";
import type { Options } from "./options.js";
import { parse } from "./parse.js";
import { runMacro } from "./run-macro.js";
import { SourceText } from "./source-text.js";
import { applyEdits } from "./splice/apply.js";
import { findChanges, isRemoval } from "./splice/changes.js";
import { editsFor } from "./splice/edits.js";
import { verify } from "./splice/verify.js";
import type { Expansion } from "./types.js";

export function expand(text: string, filename: string, options: Options): Expansion | undefined {
  // Tools count columns from after a byte order mark.
  const byteOrderMark = text.startsWith("\uFEFF") ? "\uFEFF" : "";
  const source = new SourceText(text.slice(byteOrderMark.length), filename);
  const isComponent = COMPONENT.test(filename);
  const read = (code: string): { file: File; sections?: Sections } =>
    isComponent
      ? parseComponent(code, filename)
      : { file: parse(code, filename, options.language ?? languageOf(filename)) };

  let file, sections;
  try {
    ({ file, sections } = read(source.text));
  } catch (error) {
    // A file that only mentions the package may be in a syntax that Babel does not know.
    if (seemsToImportMacro(source.text)) throw error;
    return undefined;
  }
  normalizeImports(file.program);
  if (!importsMacro(file.program)) return undefined;
  if (sections) checkMarkup(source, sections, file.program);

  // A framework reports its own errors by the lines of the text that it is given. Keeping lines also
  // keeps all of a block's code in its statement, where Svelte's `$:` looks for what it depends on.
  const keepLines = isComponent || options.keepLines === true;
  const inputMap = options.inputMap ?? (options.inlineMap ? mapInComment(source) : undefined);
  const original = copy({ t }, file.program);
  const warnings = runMacro(file, source, { ...options, keepLines, inputMap });

  const changes = findChanges(original, file.program);
  // With no blocks, all that the macro does is remove its imports.
  if (changes.every(isRemoval)) return undefined;
  if (!isComponent) keepAsModule(original, file.program, changes);
  const edits = editsFor(changes, original, source, keepLines);
  const spliced = applyEdits(source, edits);
  verify(file.program, () => read(spliced.code).file.program, source, edits);

  const map = inputMap ? chainMaps(spliced.map, inputMap) : spliced.map;
  const code = options.inlineMap ? withMapComment(spliced.code, map, filename) : spliced.code;
  return { code: byteOrderMark + code, map, warnings };
}
