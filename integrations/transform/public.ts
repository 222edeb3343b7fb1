// `monadic.macro/transform`, for the tools that have no plugin of their own.
import { transform as transformWithOptions } from "./index.js";
import type { Expansion } from "./types.js";

/**
 * Expands the blocks of a script, or of a Vue, Svelte or Astro component, and leaves the rest of its
 * text as it is. `filename` says which language it is in. It gives `undefined` for a file with no
 * blocks, throws a build error, and prints no warning.
 */
export function transform(source: string, filename: string): Expansion | undefined {
  if (typeof source !== "string" || typeof filename !== "string") {
    throw new TypeError("transform(source, filename) takes two strings.");
  }
  return transformWithOptions(source, filename, { quiet: true });
}
