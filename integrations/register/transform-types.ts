// With `--experimental-transform-types`, Node prints a TypeScript file again, and replaces the file's
// source map with one that leads only to the expansion. So here that step is taken first, with
// Node's own function, and the two maps are joined.
import Module from "node:module";
import { chainMaps, mapInComment, withMapComment } from "../transform/maps.js";

// The project uses Node 20's types, which have neither of these.
const { stripTypeScriptTypes } = Module as {
  stripTypeScriptTypes?(code: string, options: { mode: "transform"; sourceMap: true }): string;
};
const { typescript } = process.features as { typescript?: unknown };

export const transformsTypes = typescript === "transform";

interface Loaded {
  source: string;
  /** Node's name for the kind of module, such as `module` or `commonjs-typescript`. */
  format: string | null | undefined;
}

/** An expanded file as Node should be given it. */
export function withTypesTransformed({ source, format }: Loaded, filename: string): Loaded {
  const isTransformed = transformsTypes && format?.endsWith("typescript");
  // Node refuses to run TypeScript from an installed package. Transforming it here would bypass
  // that.
  if (!isTransformed || !stripTypeScriptTypes || /[/\\]node_modules[/\\]/.test(filename)) {
    return { source, format };
  }
  const code = stripTypeScriptTypes(source, { mode: "transform", sourceMap: true });
  const [later, earlier] = [code, source].map((text) => mapInComment({ text, filename }));
  return {
    source: later && earlier ? withMapComment(code, chainMaps(later, earlier), filename) : code,
    format: format?.replace(/-?typescript$/, "") || undefined,
  };
}
