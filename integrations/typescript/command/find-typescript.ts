import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { isSupported } from "../syntax/compiler.js";

export interface Installation {
  directory: string;
  version: string;
}

export interface Installations {
  /** The project's `typescript`, whatever its version. */
  main?: Installation;
  /** TypeScript 5.9 or 6. */
  classic?: Installation;
  /** TypeScript 7.1 or later, which has an API. */
  native?: Installation;
}

/** TypeScript 6 as it is installed beside 7: a wrapper, whose dependency is the compiler. */
const WRAPPER = "@typescript/typescript6";
const WRAPPED = "@typescript/old";
/** The name that 7 goes by where `typescript` is that wrapper. */
const BESIDE_6 = "@typescript/native";

/** It keeps `tsc` at 7, and gives the tools that load `typescript` a 6. */
export const INSTALL_BOTH = `npm install --save-dev typescript@npm:${WRAPPER} ${BESIDE_6}@npm:typescript@7`;

/** Looks from each of `paths` in turn. */
export function findTypeScript(paths: string[]): Installations {
  const main = find("typescript", paths);
  const all = [main, find(WRAPPER, paths), find(BESIDE_6, paths)];
  return {
    main,
    classic: all.find((one) => one && isSupported(one.version)),
    native: all.find((one) => one && /^7\.[1-9]/.test(one.version)),
  };
}

function find(name: string, paths: string[]): Installation | undefined {
  let manifest: string;
  try {
    manifest = require.resolve(`${name}/package.json`, { paths });
  } catch {
    return undefined;
  }
  const directory = dirname(manifest);
  const { version, dependencies = {} } = JSON.parse(readFileSync(manifest, "utf8"));
  return WRAPPED in dependencies ? find(WRAPPED, [directory]) : { directory, version };
}
