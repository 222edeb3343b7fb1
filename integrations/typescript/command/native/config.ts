// Reads a project's config, as `tsc` would.
import { existsSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import type * as Sync from "typescript-7/sync";
import { isStrictIn } from "../../check/index.js";
import { ERROR } from "../../check/reports.js";
import type { Native } from "./compiler.js";

export interface Config extends Sync.ParsedCommandLine {
  /** Whether the plugin has `"strict": true`. */
  isStrict: boolean;
}

/** An error about the command's arguments, with the number that `tsc` gives it. */
export class UsageError extends Error {
  constructor(
    readonly code: number,
    message: string,
  ) {
    super(message);
  }

  get diagnostic(): Sync.Diagnostic {
    return { pos: -1, end: -1, code: this.code, category: ERROR, text: this.message };
  }
}

/** The nearest file of this name, from `folder` upwards. */
export function findUp(folder: string, name: string): string | undefined {
  if (existsSync(join(folder, name))) return join(folder, name);
  return dirname(folder) === folder ? undefined : findUp(dirname(folder), name);
}

/** `path` is a config, or its folder. */
export function configFileAt(path: string): string {
  const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
  const file = isFolder ? join(path, "tsconfig.json") : resolve(path);
  if (!existsSync(file)) throw new UsageError(5083, `Cannot read file '${file}'.`);
  return file;
}

export function readConfig(native: Native, file: string, flags: Sync.ParsedCommandLine): Config {
  const config = native.api.parseConfigFile(file);
  const options = { ...config.options, ...flags.options, project: undefined };
  // `--outDir null` unsets an option.
  for (const [name, value] of Object.entries(Object(flags.raw))) {
    if (value === null) Reflect.deleteProperty(options, name);
  }
  const isStrict = !!config.options.plugins && isStrictIn(pluginsOf(native, file, []));
  return { ...config, options, isStrict };
}

/** 7 keeps only the names of plugins, so their settings are read from the configs' own text. */
function pluginsOf(native: Native, file: string, heirs: string[]): unknown {
  if (heirs.includes(file)) return undefined;
  const { compilerOptions, extends: bases = [] } = Object(native.api.readConfigFile(file).config);
  if (compilerOptions?.plugins) return compilerOptions.plugins;
  return [bases]
    .flat()
    .flatMap((base) => resolveBase(file, String(base)) ?? [])
    .map((base) => pluginsOf(native, base, [...heirs, file]))
    .filter(Boolean)
    .at(-1);
}

function resolveBase(heir: string, base: string): string | undefined {
  for (const name of [base, `${base}.json`, `${base}/tsconfig.json`]) {
    try {
      const path = createRequire(heir).resolve(name);
      if (path.endsWith(".json")) return path;
    } catch {
      // The next spelling may be the one. If none is, TypeScript reports it.
    }
  }
  return undefined;
}
