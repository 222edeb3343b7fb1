import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { isSupported, SUPPORTED } from "../syntax/compiler.js";

interface Installation {
  directory: string;
  version: string;
}

/** TypeScript 6 as it is installed beside 7: a wrapper, whose dependency is the compiler. */
const BESIDE_7 = "@typescript/typescript6";
const WRAPPED = "@typescript/old";

/** Looks from each of `paths` in turn. Gives what to tell the user if it finds none that will do. */
export function findTypeScript(paths: string[]): Installation | string {
  const main = find("typescript", paths);
  const usable = [main, find(BESIDE_7, paths)].find((one) => one && isSupported(one.version));
  if (usable) return usable;

  const problem = main ? `cannot drive the ${main.version} in ${main.directory}` : "found none";
  const isNewer = main && parseInt(main.version) >= 7;
  const install = `npm install --save-dev ${isNewer ? BESIDE_7 : "typescript@6"}`;
  const where = isNewer ? " beside it" : "";
  return `monadic-tsc needs ${SUPPORTED}, and ${problem}. Install 6${where}: ${install}`;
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
