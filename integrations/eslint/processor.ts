// A rule cannot see the reports of other rules, and a processor cannot see the tree. So our rule
// leaves a filter for each file, which this processor applies to the file's reports.
import type { Linter } from "eslint";
import { namesMacro } from "../typescript/syntax/calls.js";
import { frameworkProcessorOf } from "./components.js";
import { wrapTypedRules } from "./typed/implied-nodes.js";

type Filter = (messages: Linter.LintMessage[]) => Linter.LintMessage[];

/** Has an entry for each file between `preprocess` and `postprocess`. */
const filters = new Map<string, Filter>();

/** Gives false if the filter will never run, because the file has another processor. */
export function filterReports(filename: string, filter: Filter): boolean {
  if (!filters.has(filename)) return false;
  filters.set(filename, filter);
  return true;
}

export const processor: Linter.Processor = {
  meta: { name: "monadic.macro/blocks" },
  supportsAutofix: true,
  preprocess(text, filename) {
    filters.set(filename, (messages) => messages);
    if (namesMacro(text)) wrapTypedRules();
    return frameworkProcessorOf(filename)?.preprocess?.(text, filename) ?? [text];
  },
  // The first list is the file's own. Astro adds one for each `<script>`, which is linted as a file.
  postprocess([own = [], ...ofScripts], filename) {
    const lists = [filters.get(filename)?.(own) ?? own, ...ofScripts];
    filters.delete(filename);
    return frameworkProcessorOf(filename)?.postprocess?.(lists, filename) ?? lists.flat();
  },
};
