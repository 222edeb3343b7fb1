// Reads Next's command line, to learn the app's folder and whether this is a build. Next passes
// neither to a config that is a plain object.
import { statSync } from "node:fs";
import { parse, resolve } from "node:path";

export interface BuildCommand {
  /** The script of the `next` command. */
  next: string;
  /** The app's folder. Its config may be in a folder above. */
  directory: string;
  usesWebpack: boolean;
}

/** Next checks no types when it only compiles, and runs no hook when it only generates pages. */
const PARTIAL_BUILD = /--experimental-build-mode[= ](compile|generate)/;

/** The options whose value may look like a folder. */
const TAKES_VALUE =
  /^--(debug-build-paths|experimental-build-mode|experimental-upload-trace|internal-trace)$/;

/** Gives nothing for any command but a whole `next build`. `storybook build` also reads the config. */
export function buildCommandOf([, next = "", name, ...args]: string[]): BuildCommand | undefined {
  const isBuild = parse(next).name === "next" && name === "build";
  if (!isBuild || PARTIAL_BUILD.test(args.join(" "))) return undefined;
  const directory = args.find(
    (arg, index) =>
      !TAKES_VALUE.test(args[index - 1] ?? "") &&
      statSync(arg, { throwIfNoEntry: false })?.isDirectory(),
  );
  return { next, directory: resolve(directory ?? "."), usesWebpack: args.includes("--webpack") };
}
