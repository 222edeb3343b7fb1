// Finds the copy of this package that a file imports. A project may have several versions
// installed, and each file must be expanded by the one whose helpers it will run with.
import { createRequire } from "node:module";
import { resolve } from "node:path";

export const OWN_MANIFEST = require.resolve("../../../package.json");

/** The package.json of the copy that `filename` would import, if it can reach one. */
export function manifestFor(filename: string): string | undefined {
  try {
    return createRequire(resolve(filename)).resolve("monadic.macro/package.json");
  } catch {
    // A virtual file, or one that reaches the package through a bundler's alias.
    return undefined;
  }
}

/** The package.json of each copy that has a part in expanding `filename`. An upgrade changes it. */
export const manifestsFor = (filename: string): string[] => [
  ...new Set([OWN_MANIFEST, manifestFor(filename) ?? OWN_MANIFEST]),
];
