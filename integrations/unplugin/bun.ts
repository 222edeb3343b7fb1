// One plugin for Bun's runtime and its bundler. unplugin's throws in the runtime, where being async
// would also break `require`.
//
// Neither tells `onLoad` that a file is imported `with { type: "text" }`. So such an import of a file
// with blocks is sent past it: the bundler's to a namespace of its own, and the runtime's to `?raw`.
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { NAMES_MACRO, SCRIPT, transform } from "../transform/index.js";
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
