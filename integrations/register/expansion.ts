// Reads and expands a file, for both the `require` hook and the `import` hooks.
import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { SCRIPT } from "../transform/files.js";
import { transform } from "../transform/index.js";
import { warnOfWrongCoverage } from "./coverage.js";
import { transformsTypes } from "./transform-types.js";

export interface Expansion {
  filename: string;
  original: string;
  code: string;
}

// Several hooks may ask for the same file, and its warnings must be printed only once.
const latest = new Map<string, Expansion>();

// Taken now, because the CommonJS hook replaces it while a file loads.
const read = readFileSync;

/** The expansion of the script at a path or a `file:` URL, if it has blocks. */
export function expansionOf(location: unknown): Expansion | undefined {
  const name = String(location);
  const filename = name.startsWith("file:") ? fileURLToPath(name) : name;
  // A command's script often has no extension.
  if (extname(filename) && !SCRIPT.test(filename)) return undefined;
  let original;
  try {
    original = read(filename, "utf8");
  } catch {
    // Another loader serves it, or Node is about to say that it is missing.
    return undefined;
  }
  const known = latest.get(filename);
  if (known?.original === original) return known;

  // When Node before 22.13 transforms types, it discards our source map. Keeping each statement on
  // its line is then the only way to get the right lines in stack traces.
  const code = transform(original, filename, { inlineMap: true, keepLines: transformsTypes })?.code;
  if (code === undefined) return undefined;
  warnOfWrongCoverage(filename);
  const expansion = { filename, original, code };
  latest.set(filename, expansion);
  return expansion;
}

/** Whether no other loader has changed `source`. Node drops a byte order mark on some paths. */
export function isOriginal(source: string, { original }: Expansion): boolean {
  return source.trimStart() === original.trimStart();
}
