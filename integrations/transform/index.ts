// The one transform behind `unplugin`, `register` and `withMonadic`.
import { createRequire } from "node:module";
import { join, sep } from "node:path";
import type * as Expander from "./expand.js";

export const EXTENSIONS = ["js", "jsx", "mjs", "cjs", "ts", "tsx", "mts", "cts"];
export const SCRIPT = new RegExp(`\\.(${EXTENSIONS.join("|")})$`);

/** A first sieve, simple enough for the bundlers that match in Rust. */
export const NAMES_MACRO = /["']monadic\.macro["']/;

const GAP = /(?:\s|\/\/.*\r?\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*/.source;
const IMPORT = new RegExp(`\\b(?:from|require${GAP}\\()${GAP}${NAMES_MACRO.source}`, "g");
const COMMENT_LINE = /^\s*(?:\/\/|\/\*|\*(?!\s*as\b))(?!.*\*\/)/;

// The package's messages quote imports of it, and `register` sees its files as they load.
const OWN_FOLDERS = ["macro", "runtime", "integrations"].map((name) =>
  join(__dirname, "../..", name, sep),
);

function importsMacro(source: string): boolean {
  return (
    source.includes("monadic.macro") &&
    [...source.matchAll(IMPORT)].some(
      ({ index }) => !COMMENT_LINE.test(source.slice(source.lastIndexOf("\n", index) + 1, index)),
    )
  );
}

/** Expands a file's blocks, and leaves the rest of its syntax. Gives nothing if it has none. */
export function transform(
  source: string,
  filename: string,
  options: Expander.Options = {},
): Expander.Expansion | undefined {
  if (!importsMacro(source) || OWN_FOLDERS.some((folder) => filename.startsWith(folder))) {
    return undefined;
  }
  // Babel is slow to load, so it waits for the first file that needs it.
  const { expand }: typeof Expander = createRequire(__filename)("./expand.js");
  return expand(source, filename, options);
}
