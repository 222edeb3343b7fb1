// One plugin for both Bun's runtime and its bundler. The plugin that unplugin makes is not used,
// because it throws in the runtime, and is async, which would break `require`.
//
// A file that is imported `with { type: "text" }` must not be expanded, but Bun does not tell
// `onLoad` about that attribute. So such an import is redirected, to keep it away from `onLoad`. In
// the bundler it goes to a separate namespace, and in the runtime `?raw` is added to its path.
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { NAMES_MACRO, SCRIPT } from "../transform/files.js";
import { transform } from "../transform/index.js";
import { languageOf } from "../transform/languages.js";

declare const Bun: { resolveSync(specifier: string, folder: string): string };

interface Import {
  path: string;
  importer: string;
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
/** The specifier of a static or dynamic import of text. */
const TEXT_SPECIFIER =
  /(?<=["'])[^"'\n?]+(?=["']\s*(?:,\s*\{\s*)?with[\s:]*\{\s*["']?type["']?\s*:\s*["']text["'])/g;

/** The path of the script that `specifier` leads to, if the transform would parse it. */
function scriptWithBlocks(specifier: string, importer: string): string | undefined {
  try {
    const path = Bun.resolveSync(specifier, dirname(importer));
    return SCRIPT.test(path) && NAMES_MACRO.test(readFileSync(path, "utf8")) ? path : undefined;
  } catch {
    // Another plugin resolves it, or Bun is about to say that it is missing.
    return undefined;
  }
}

function withRawImports(source: string, importer: string): string {
  if (!/["']text["']/.test(source)) return source;
  return source.replace(TEXT_SPECIFIER, (specifier) =>
    scriptWithBlocks(specifier, importer) ? `${specifier}?raw` : specifier,
  );
}

function setup(build: Builder): void {
  const { config } = build;
  build.onLoad({ filter: SCRIPT, namespace: "file" }, ({ path }) => {
    const configured = config?.loader?.[path.slice(path.lastIndexOf("."))];
    const loader = configured === "js" ? "jsx" : (configured ?? languageOf(path));
    if (loader !== "jsx" && loader !== "ts" && loader !== "tsx") return undefined;
    const source = readFileSync(path, "utf8");
    // Bun reads no source map from a plugin, and takes no warnings from one.
    const code = transform(source, path, { language: loader, keepLines: true })?.code ?? source;
    const contents = config ? code : withRawImports(code, path);
    return contents === source ? undefined : { contents, loader };
  });
  if (!config) return;

  build.onResolve({ filter: /./ }, ({ path: specifier, importer, with: attributes }) => {
    const path = attributes?.type === "text" && scriptWithBlocks(specifier, importer);
    return path ? { path, namespace: TEXT_NAMESPACE } : undefined;
  });
  build.onLoad({ filter: /./, namespace: TEXT_NAMESPACE }, ({ path }) => ({
    contents: readFileSync(path, "utf8"),
    loader: "text",
  }));
}

export const bun = () => ({ name: "monadic.macro", setup });
