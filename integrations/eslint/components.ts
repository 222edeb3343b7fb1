// ESLint allows only one processor for a file. The plugins for Vue, Svelte and Astro each need
// their own, to handle `<!-- eslint-disable -->` or to lint a page's `<script>`s. Our processor
// replaces theirs, so it has to find theirs and call it.
import { createRequire } from "node:module";
import { dirname, extname, resolve } from "node:path";
import type { ESLint, Linter } from "eslint";

export const COMPONENT_EXTENSIONS = ["vue", "svelte", "astro"];

export function isComponent(filename: string): boolean {
  return COMPONENT_EXTENSIONS.includes(extname(filename).slice(1));
}

/** Gives nothing for a script, or if the framework's plugin is not installed. */
export function frameworkProcessorOf(filename: string): Linter.Processor | undefined {
  if (!isComponent(filename)) return undefined;
  const framework = extname(filename).slice(1);
  const { processors = {} } = loadNear(filename, `eslint-plugin-${framework}`) ?? {};
  // Astro's own config makes the same choice.
  const readsTypeScript = framework === "astro" && findNear(filename, "@typescript-eslint/parser");
  return (readsTypeScript && processors["client-side-ts"]) || processors[framework];
}

function loadNear(filename: string, name: string): ESLint.Plugin | undefined {
  const path = findNear(filename, name);
  const exported = path && createRequire(__filename)(path);
  return exported?.default ?? exported;
}

function findNear(filename: string, name: string): string | undefined {
  try {
    // From this folder, pnpm also finds a plugin that only a shared config depends on.
    return require.resolve(name, { paths: [dirname(resolve(filename)), process.cwd(), __dirname] });
  } catch {
    return undefined;
  }
}
