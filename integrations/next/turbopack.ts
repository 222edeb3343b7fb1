// Turbopack's rules for the loader: it gets each script that names the macro, but for those of
// installed packages, which Turbopack calls foreign. Next 15 and 16 spell that differently.
import { EXTENSIONS, NAMES_MACRO, SCRIPT } from "../transform/files.js";

interface Turbopack {
  rules?: Record<string, unknown>;
  /** Only Next 15 has these. A rule whose key is one's name applies where it holds. */
  conditions?: Record<string, unknown>;
}

export interface TurbopackConfig {
  turbopack?: Turbopack;
  /** `turbo` is the older name of `turbopack`, which Next 15 still reads. */
  experimental?: { turbo?: Turbopack };
}

export function turbopackForNext16({ turbopack }: TurbopackConfig, loader: string): Turbopack {
  const rules = { ...turbopack?.rules };
  const condition = { all: [{ not: "foreign" }, { content: NAMES_MACRO }] };
  for (const glob of EXTENSIONS.map((extension) => `*.${extension}`)) {
    rules[glob] = [rules[glob] ?? [], { condition, loaders: [loader] }].flat();
  }
  return { ...turbopack, rules };
}

export function turbopackForNext15(config: TurbopackConfig, loader: string): Turbopack {
  const turbopack = { ...config.experimental?.turbo, ...config.turbopack };
  const name = "#monadic.macro";
  return {
    ...turbopack,
    conditions: { ...turbopack.conditions, [name]: { path: SCRIPT, content: NAMES_MACRO } },
    rules: { ...turbopack.rules, [name]: { foreign: false, default: { loaders: [loader] } } },
  };
}
