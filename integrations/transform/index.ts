// The one transform behind `unplugin`, `register`, `withMonadic` and `monadic-tsc`.
import { createRequire } from "node:module";
import { join, sep } from "node:path";
import type * as Expander from "./expand.js";
import { NAMES_MACRO } from "./files.js";
import type { Options } from "./options.js";
import type { Expansion } from "./types.js";

// This package's own files are skipped. `register` sees them as they load, and their error messages
// contain text that looks like an import of the macro.
const OWN_FOLDERS = ["macro", "runtime", "integrations"].map((name) =>
  join(__dirname, "../..", name, sep),
);

/** Expands a file's blocks, and leaves the rest of its text. Gives nothing if it has none. */
export function transform(
  source: string,
  filename: string,
  options: Options = {},
): Expansion | undefined {
  if (!NAMES_MACRO.test(source) || OWN_FOLDERS.some((folder) => filename.startsWith(folder))) {
    return undefined;
  }
  // Babel is slow to load, so it waits for the first file that needs it.
  const { expand }: typeof Expander = createRequire(__filename)("./expand.js");
  return expand(source, filename, options);
}
