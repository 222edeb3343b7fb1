// One plugin for Bun's runtime and its bundler. unplugin's throws in the runtime, where being async
// would also break `require`.
import { readFileSync } from "node:fs";
import { SCRIPT, transform } from "./index.js";

type Loaded = { contents: string; loader: "tsx" | "ts" | "jsx" } | undefined;

interface Builder {
  onLoad(
    options: { filter: RegExp; namespace: string },
    load: (file: { path: string }) => Loaded,
  ): unknown;
}

function load({ path }: { path: string }): Loaded {
  // Bun reads no source map from a plugin.
  const contents = transform(readFileSync(path, "utf8"), path, { keepLines: true })?.code;
  if (contents === undefined) return undefined;
  return { contents, loader: path.endsWith("tsx") ? "tsx" : path.endsWith("ts") ? "ts" : "jsx" };
}

export const bun = () => ({
  name: "monadic.macro",
  setup: (build: Builder) => void build.onLoad({ filter: SCRIPT, namespace: "file" }, load),
});
