// `monadic.macro/unplugin`: a plugin for each bundler. unplugin makes those for Vite, Rollup and
// Rolldown. The others have a file each in this folder.
import { join } from "node:path";
import type * as Unplugin from "unplugin";
import { manifestFor } from "../transform/copies.js";
import { bun } from "./bun.js";
import { esbuild } from "./esbuild.js";
import type { Plugins } from "./plugins.js";
import { shouldTransformCachedModule, transformHook } from "./rollup.js";
import { webpack } from "./webpack.js";

const HELPERS = "monadic.macro/internal";

interface Vitest {
  config: { coverage: { enabled: boolean } };
}

interface ViteConfig {
  root?: string;
  optimizeDeps?: { exclude?: string[]; noDiscovery?: boolean };
}

/**
 * Vite's dev server bundles the packages that the source imports, before any block is expanded. If it
 * meets the helpers only later, it bundles again and reloads the page.
 */
function dependenciesToBundle({ root = ".", optimizeDeps = {} }: ViteConfig): string[] {
  // Where Vite does not bundle the runtime, bundled helpers would bring a second copy of it.
  const isInstalled = manifestFor(join(root, "index.html"))?.includes("node_modules");
  const isExcluded = optimizeDeps.exclude?.some((name) => name.startsWith("monadic.macro"));
  return isInstalled && !isExcluded && !optimizeDeps.noDiscovery ? [HELPERS] : [];
}

export function createPlugins(createUnplugin: typeof Unplugin.createUnplugin): Plugins {
  const create = (warns: boolean): Pick<Plugins, "vite" | "rollup" | "rolldown"> =>
    createUnplugin<void, false>(() => {
      let vitest: Vitest | undefined;
      return {
        name: "monadic.macro",
        enforce: "pre",
        transform: transformHook(() => ({ warns, coverage: vitest?.config.coverage.enabled })),
        rollup: { shouldTransformCachedModule },
        vite: {
          shouldTransformCachedModule,
          // Vite bundles workers, and the dev server's dependencies, with plugins of their own.
          config(config: ViteConfig) {
            const worker = { plugins: () => [vite()] };
            const include = dependenciesToBundle(config);
            if (!this?.meta?.rolldownVersion) return { worker, optimizeDeps: { include } };
            // That step also reads the user's own files, which would then warn twice.
            const rolldownOptions = { plugins: [create(false).rolldown()] };
            return { worker, optimizeDeps: { include, rolldownOptions } };
          },
          configureVitest: (context: { vitest: Vitest }) => void (vitest = context.vitest),
        },
      };
    });

  const { vite, rollup, rolldown } = create(true);
  return { vite, rollup, rolldown, esbuild, webpack, rspack: webpack, bun };
}
