// esbuild has no step that transforms a file, so this plugin loads the files that have blocks itself.
import { readFile } from "node:fs/promises";
import { AS_TEXT, COMPONENT, EXTENSIONS } from "../transform/files.js";
import { transform } from "../transform/index.js";
import type { Language } from "../transform/languages.js";
import { LINE_END } from "../transform/source-text.js";
import type { Warning } from "../transform/types.js";

interface Request {
  path: string;
  suffix: string;
  /** The import's attributes, from esbuild 0.19.7. */
  with?: { type?: string };
}

interface Builder {
  initialOptions: { loader?: Record<string, string> };
  onResolve(options: { filter: RegExp }, resolve: (from: { importer: string }) => object): void;
  onLoad(
    options: { filter: RegExp; namespace: string },
    load: (request: Request) => Promise<object | undefined>,
  ): void;
}

/** The loaders that read a file as code. */
const LANGUAGES: Record<string, Language> = { js: "jsx", jsx: "jsx", ts: "ts", tsx: "tsx" };

function setup(build: Builder): void {
  const loaders = build.initialOptions.loader ?? {};
  // If two endings match, such as `.js` and `.raw.js`, esbuild uses the longer.
  const configured = Object.keys(loaders).sort((a, b) => b.length - a.length);
  const endings = [
    ...EXTENSIONS.map((extension) => `.${extension}`),
    ...configured.filter((ending) => ending && LANGUAGES[loaders[ending] ?? ""]),
  ];
  const filter = new RegExp(`(${endings.map((text) => text.replace(/\W/g, "\\$&")).join("|")})$`);

  build.onLoad({ filter, namespace: "file" }, async ({ path, suffix, with: attributes }) => {
    const loader = loaders[configured.find((ending) => ending && path.endsWith(ending)) ?? "."];
    const language = loader === undefined ? undefined : LANGUAGES[loader];
    const isCode = loader === undefined || loader === "default" || language !== undefined;
    if (!isCode || attributes?.type || AS_TEXT.test(suffix)) return undefined;

    // A later plugin may serve a file that is not on the disk. If none does, esbuild says so.
    const source = await readFile(path, "utf8").catch(() => "");
    const expansion = transform(source, path, { language, inlineMap: true, quiet: true });
    if (!expansion) return undefined;
    const warnings = expansion.warnings.map((warning) => messageOf(warning, path, source));
    // `default` is the loader that the config gives the extension.
    return { contents: expansion.code, loader: "default", warnings };
  });

  // A component is loaded by its framework's plugin. If it still imports the macro, it was not expanded.
  build.onResolve({ filter: /^monadic\.macro$/ }, ({ importer }) => {
    const text = `The blocks of this component were not compiled. Give its source to monadic.macro/transform first, or move them into a script (see docs/setup.md).`;
    return { warnings: COMPONENT.test(importer.replace(/\?.*/, "")) ? [{ text }] : [] };
  });
}

function messageOf({ reason, loc }: Warning, file: string, source: string) {
  if (!loc) return { text: reason, location: { file } };
  const lineText = source.split(LINE_END)[loc.line - 1] ?? "";
  // esbuild counts columns in bytes.
  const column = Buffer.byteLength(lineText.slice(0, loc.column));
  return { text: reason, location: { file, line: loc.line, column, lineText } };
}

export const esbuild = () => ({ name: "monadic.macro", setup });
