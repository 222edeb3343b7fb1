// One plugin for Bun's runtime and its bundler. unplugin's throws in the runtime, where being async
// would also break `require`.
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { NAMES_MACRO, SCRIPT, transform } from "../transform/index.js";
import { languageOf } from "../transform/languages.js";

declare const Bun: { resolveSync(specifier: string, folder: string): string };

interface Import {
  path: string;
  importer: string;
  /** Only the bundler gives an import's attributes. */
  with?: { type?: string };
}

interface Builder {
  /** Only the bundler has one. */
  config?: { loader?: Record<string, string> };
  onResolve(options: { filter: RegExp }, resolve: (request: Import) => object | undefined): unknown;
  onLoad(
    options: { filter: RegExp; namespace: string },
    load: (file: { path: string }) => object | undefined,
  ): unknown;
}

const TEXT_NAMESPACE = "monadic-text";
const TEXT_IMPORT =
  /["']([^"'\n]+)["']\s*(?:,\s*\{\s*)?with[\s:]*\{\s*["']?type["']?\s*:\s*["']text["']/g;

function setup(build: Builder): void {
  /** For each file that has any, what it imports `with { type: "text" }`. */
  const textImports = new Map<string, unknown[]>();

  build.onLoad({ filter: SCRIPT, namespace: "file" }, ({ path }) => {
    const configured = build.config?.loader?.[path.slice(path.lastIndexOf("."))];
    const loader = configured === "js" ? "jsx" : (configured ?? languageOf(path));
    if (loader !== "jsx" && loader !== "ts" && loader !== "tsx") return undefined;
    const source = readFileSync(path, "utf8");
    const specifiers = Array.from(source.matchAll(TEXT_IMPORT), ([, specifier]) => specifier);
    if (specifiers.length > 0) textImports.set(path, specifiers);
    // Bun reads no source map from a plugin, and takes no warnings from one.
    const contents = transform(source, path, { language: loader, keepLines: true })?.code;
    return contents === undefined ? undefined : { contents, loader };
  });

  // `onLoad` is not told that a file is wanted as text, so such an import is sent elsewhere.
  build.onResolve({ filter: SCRIPT }, ({ path: specifier, importer, with: attributes }) => {
    const isText = attributes
      ? attributes.type === "text"
      : textImports.get(importer)?.includes(specifier);
    if (!isText) return undefined;
    try {
      const path = Bun.resolveSync(specifier, dirname(importer));
      const namesMacro = NAMES_MACRO.test(readFileSync(path, "utf8"));
      return namesMacro ? { path, namespace: TEXT_NAMESPACE } : undefined;
    } catch {
      // Another plugin resolves it, or Bun is about to say that it is missing.
      return undefined;
    }
  });
  build.onLoad({ filter: SCRIPT, namespace: TEXT_NAMESPACE }, ({ path }) => ({
    contents: `export default ${JSON.stringify(readFileSync(path, "utf8"))};`,
    loader: "js",
  }));
}

export const bun = () => ({ name: "monadic.macro", setup });
