// The hooks of the plugin for Rollup, Rolldown and Vite.
import { readFileSync } from "node:fs";
import { manifestsFor } from "../transform/copies.js";
import { AS_TEXT, EXTENSIONS, NAMES_MACRO, SCRIPT } from "../transform/files.js";
import { transform } from "../transform/index.js";
import type { Options } from "../transform/options.js";

const NAME = "monadic.macro";
const ID = new RegExp(`\\.(${EXTENSIONS.join("|")}|vue|svelte|astro)($|[?#])`);

/** The values of `with { type }`, and Rolldown's module types, by which a file is not code. */
const AS_DATA = /^(text|bytes|json|base64|dataurl|binary|asset|copy|empty)$/;

interface Context {
  warn?(warning: { message: string }): void;
}

interface ModuleOptions {
  moduleType?: string;
  attributes?: { type?: string };
}

/** What is kept with a module in Rollup's cache. */
interface Meta {
  [NAME]?: { versions: string; hasWarnings: boolean };
}

/** `a.ts?v=1` is `a.ts`, but a part of a component, `a.vue?lang.ts`, has its language in the query. */
function filenameOf(id: string): string {
  const path = id.replace(/\?.*|#[^/\\.]*$/, "");
  return SCRIPT.test(path) || !SCRIPT.test(id) ? path : id;
}

const versionsFor = (id: string): string =>
  manifestsFor(filenameOf(id))
    .map((manifest) => JSON.parse(readFileSync(manifest, "utf8")).version)
    .join();

export function transformHook(settings: () => Pick<Options, "coverage"> & { warns: boolean }) {
  return {
    // `enforce: "pre"` is not enough: Astro's and Svelte's plugins would still run first, and
    // Rollup ignores it.
    order: "pre" as const,
    filter: { id: { include: ID, exclude: AS_TEXT }, code: NAMES_MACRO },
    handler(this: Context, source: string, id: string, module?: ModuleOptions) {
      const { moduleType = "", attributes } = module ?? {};
      if (AS_DATA.test(attributes?.type ?? moduleType)) return undefined;

      const { coverage, warns } = settings();
      const language = moduleType === "ts" || moduleType === "tsx" ? moduleType : undefined;
      const expansion = transform(source, filenameOf(id), { language, coverage, quiet: true });
      if (!expansion) return undefined;
      const { code, map, warnings } = expansion;
      if (warns) for (const { message } of warnings) this.warn?.({ message });
      const meta: Meta = {
        [NAME]: { versions: versionsFor(id), hasWarnings: warnings.length > 0 },
      };
      return { code, map, meta };
    },
  };
}

/**
 * Has a cached module transformed again if it had warnings, which the cache does not keep, or if
 * this package has been upgraded. `null` leaves the decision to other plugins.
 */
export function shouldTransformCachedModule({ id, meta }: { id: string; meta: Meta }): true | null {
  const cached = meta[NAME];
  return cached && (cached.hasWarnings || cached.versions !== versionsFor(id)) ? true : null;
}
