// `monadic-tsc` on TypeScript 7. Its `tsc` is a binary that cannot be patched, so this takes the same
// steps through its API.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import type * as Sync from "typescript-7/sync";
import type { Installation } from "../find-typescript.js";
import { build, readSwitches } from "./build.js";
import { Compilation } from "./compile.js";
import { type Native, startNative } from "./compiler.js";
import { type Config, configFileAt, findUp, readConfig, UsageError } from "./config.js";
import { printDiagnostics, printOutcome } from "./print.js";

const BUILD = /^--?(b|build)$/i;
/** With these `tsc` neither checks nor writes any code, so blocks make no difference. */
const COMPILES_NOTHING = /^--?(h|\?|help|all|version|init|showConfig|listFilesOnly|clean)$/i;

/** Gives the exit status. */
export function runNative(installation: Installation, args: string[]): number {
  const tsc = (...given: string[]): number => {
    const command = join(installation.directory, "bin/tsc");
    return spawnSync(process.execPath, [command, ...given], { stdio: "inherit" }).status ?? 1;
  };
  const isBuild = args.some((arg) => BUILD.test(arg));
  const isTrivial = (arg: string, index: number) =>
    (COMPILES_NOTHING.test(arg) || (arg === "-v" && !isBuild)) && args[index + 1] !== "false";
  if (args.some(isTrivial)) return tsc(...args);

  const native = startNative(installation);
  try {
    const { switches, rest } = readSwitches(args.filter((arg) => !BUILD.test(arg)));
    const flags = native.api.parseCommandLine(isBuild ? rest : args);
    if (flags.errors.length > 0) {
      printDiagnostics(native, flags.errors, flags.options);
      return 1;
    }
    if (isBuild) return build(native, flags, switches);

    const config = configFor(native, flags);
    if (!config) return tsc("--help") || 1;
    const compilation = new Compilation(native, config, false);
    const outcome = compilation.saved ?? compilation.run();
    return printOutcome(native, outcome, compilation.fileNames, config.options);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    printDiagnostics(native, [error.diagnostic], {});
    return 1;
  } finally {
    native.api.close();
  }
}

function configFor(native: Native, flags: Sync.ParsedCommandLine): Config | undefined {
  const { project, ignoreConfig } = flags.options;
  const nearest = findUp(process.cwd(), "tsconfig.json");
  if (flags.fileNames.length === 0) {
    const file = project ? configFileAt(project) : nearest;
    return file ? readConfig(native, file, flags) : undefined;
  }
  if (project) {
    throw new UsageError(
      5042,
      "Option 'project' cannot be mixed with source files on a command line.",
    );
  }
  if (nearest && !ignoreConfig) {
    throw new UsageError(
      5112,
      "tsconfig.json would not be read, since files are named. Add '--ignoreConfig'.",
    );
  }
  return { ...flags, isStrict: false };
}
