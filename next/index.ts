// Next compiles with SWC, and a Babel config would turn that off. So Babel runs first, as a loader,
// on just the files that import the macro, and does nothing but expand it.
import { IMPORTS_MACRO } from "./imports-macro.js";

const EXTENSIONS = ["js", "jsx", "mjs", "ts", "tsx", "mts"];

interface WebpackConfig {
  module: { rules: unknown[] };
}

/** The parts of Next's config that are extended. */
interface Extended {
  turbopack?: { rules?: Record<string, unknown> };
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null;
}

/** Expands blocks under Turbopack and webpack. It takes a config, or a function that gives one. */
export function withMonadic<Config extends object>(config?: Config): Config;
export function withMonadic(config: Extended | ((...args: unknown[]) => Extended) = {}): unknown {
  if (typeof config === "function") {
    return async (...args: unknown[]) => withMonadic(await config(...args));
  }

  const loader = require.resolve("./loader.js");
  const rules = { ...config.turbopack?.rules };
  const condition = { all: [{ not: "foreign" }, { content: IMPORTS_MACRO }] };
  for (const glob of EXTENSIONS.map((extension) => `*.${extension}`)) {
    rules[glob] = [rules[glob] ?? [], { condition, loaders: [loader] }].flat();
  }

  return {
    ...config,
    turbopack: { ...config.turbopack, rules },
    webpack(base: WebpackConfig, context: unknown): WebpackConfig {
      const test = new RegExp(`\\.(${EXTENSIONS.join("|")})$`);
      base.module.rules.push({ enforce: "pre", test, exclude: /node_modules/, loader });
      return config.webpack ? config.webpack(base, context) : base;
    },
  };
}
