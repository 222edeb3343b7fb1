import type * as Unplugin from "unplugin";
import { bun } from "../transform/bun.js";
import { EXTENSIONS, NAMES_MACRO, SCRIPT, transform } from "../transform/index.js";
import type { Plugins } from "./plugins.js";

const SCRIPT_ID = new RegExp(`\\.(${EXTENSIONS.join("|")})($|[?#])`);
const AS_TEXT = /[?&](raw|url)($|&)/;

interface Vitest {
  config: { coverage: { enabled: boolean } };
}

/** `a.ts?v=1` is `a.ts`, but `a.vue?lang.ts` says its language only in the query. */
function filenameOf(id: string): string {
  const path = id.replace(/\?.*|#[^/\\]*$/, "");
  return SCRIPT.test(path) ? path : id;
}

export function createPlugins(createUnplugin: typeof Unplugin.createUnplugin): Plugins {
  const plugins: Plugins = createUnplugin<void, false>((_, { framework }) => {
    let vitest: Vitest | undefined;
    return {
      name: "monadic.macro",
      enforce: "pre",
      transform: {
        // Rollup and Rolldown know nothing of `enforce`.
        order: framework === "rollup" || framework === "rolldown" ? "pre" : undefined,
        filter: { id: { include: SCRIPT_ID, exclude: AS_TEXT }, code: NAMES_MACRO },
        handler: (source, id) =>
          transform(source, filenameOf(id), {
            inlineMap: framework === "esbuild",
            coverage: vitest?.config.coverage.enabled,
          }),
      },
      // `default` is the loader that the user's config gives the extension.
      esbuild: { onLoadFilter: SCRIPT, loader: "default" },
      vite: {
        // Vite bundles workers, and the dev server's dependencies, with plugins of their own.
        config() {
          const worker = { plugins: () => [plugins.vite()] };
          if (!this?.meta?.rolldownVersion) return { worker };
          return { worker, optimizeDeps: { rolldownOptions: { plugins: [plugins.rolldown()] } } };
        },
        configureVitest: (context: { vitest: Vitest }) => void (vitest = context.vitest),
      },
    };
  });

  const { vite, rollup, rolldown, esbuild, webpack, rspack } = plugins;
  return { vite, rollup, rolldown, esbuild, webpack, rspack, bun };
}
