// Next compiles with SWC, and a Babel config would turn that off. So the macro is expanded first,
// by a loader, in just the files that import it.
import { SCRIPT } from "../transform/files.js";
import { type TurbopackConfig, turbopackForNext15, turbopackForNext16 } from "./turbopack.js";
import { typeCheckSettings, type TypeCheckConfig } from "./type-check.js";
import { isTooOld, nextVersion, warnOfOldNext } from "./version.js";

interface WebpackConfig {
  module: { rules: unknown[] };
}

interface WebpackContext {
  config?: Extended;
}

/** The parts of Next's config that are read or extended. */
interface Extended extends TypeCheckConfig, TurbopackConfig {
  transpilePackages?: string[];
  webpack?: ((config: WebpackConfig, context: WebpackContext) => WebpackConfig) | null;
}

type Given = Extended | PromiseLike<Extended> | ((...args: unknown[]) => Given);

const isPromise = (config: Given): config is PromiseLike<Extended> =>
  "then" in config && typeof config.then === "function";

/** What Turbopack calls foreign: a file of an installed package that Next does not transpile. */
function isForeign(path: string, transpiled: string[]): boolean {
  const inPackage = path.replaceAll("\\", "/").split("/node_modules/").slice(1).at(-1);
  return inPackage !== undefined && !transpiled.some((name) => inPackage.startsWith(`${name}/`));
}

/**
 * Expands blocks under Turbopack and webpack, and makes `next build` check the types of labelled
 * ones. It takes a config, a promise of one, or a function that gives one.
 */
export function withMonadic<Config extends object>(config?: Config): Config;
export function withMonadic(config: Given = {}): unknown {
  if (typeof config === "function") {
    return async (...args: unknown[]) => withMonadic(config(...args));
  }
  if (isPromise(config)) return Promise.resolve(config).then(withMonadic);

  const loader = require.resolve("./loader.js");
  const withWebpack = {
    ...config,
    webpack(base: WebpackConfig, context: WebpackContext): WebpackConfig {
      // The final config also has the packages that outer wrappers added.
      const transpiled = (context?.config ?? config).transpilePackages ?? [];
      const exclude = (path: string) => isForeign(path, transpiled);
      base.module.rules.push({ enforce: "pre", test: SCRIPT, exclude, loader });
      return config.webpack ? config.webpack(base, context) : base;
    },
  };

  const version = nextVersion();
  if (version && isTooOld(version)) {
    warnOfOldNext(version);
    return withWebpack;
  }
  const turbopackFor = version?.startsWith("15.") ? turbopackForNext15 : turbopackForNext16;
  return { ...withWebpack, ...typeCheckSettings(config), turbopack: turbopackFor(config, loader) };
}
