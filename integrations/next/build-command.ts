// Reads Next's command line, to learn the app's folder and whether this is a build. Next passes
// neither to a config that is a plain object.
import { readdirSync, statSync } from "node:fs";
import { resolve } from "node:path";

export interface BuildCommand {
  /** The script of the `next` command. */
  next: string;
  /** The app's folder. */
  directory: string;
  usesWebpack: boolean;
}

/** Next checks no types when it only compiles, and runs no hook when it only generates pages. */
const PARTIAL_BUILD = /--experimental-build-mode[= ](compile|generate)/;

/** Gives nothing for any command but a whole `next build`. */
export function buildCommandOf([, next, name, ...args]: string[]): BuildCommand | undefined {
  if (!next || name !== "build" || PARTIAL_BUILD.test(args.join(" "))) return undefined;
  return {
    next,
    directory: resolve(args.find(holdsConfig) ?? "."),
    usesWebpack: args.includes("--webpack"),
  };
}

/** True if an argument is the app's folder, and not the value of some option. */
function holdsConfig(path: string): boolean {
  return (
    !!statSync(path, { throwIfNoEntry: false })?.isDirectory() &&
    readdirSync(path).some((name) => name.startsWith("next.config."))
  );
}
