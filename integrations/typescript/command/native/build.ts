// `--build` on TypeScript 7: each project after those that it references. 7's own orchestrator cannot
// serve, since it has no checker to ask, and would count errors in generated code.
import type * as Sync from "typescript-7/sync";
import { Compilation } from "./compile.js";
import type { Native } from "./compiler.js";
import { type Config, configFileAt, readConfig, UsageError } from "./config.js";
import { printOutcome } from "./print.js";

const SWITCHES = {
  dry: /^--?(d|dry)$/i,
  force: /^--?(f|force)$/i,
  verbose: /^--?(v|verbose)$/i,
  stopsOnErrors: /^--?stopBuildOnErrors$/i,
};
/** Projects are built one at a time, so this flag and its number are skipped. */
const BUILDERS = /^--?builders$/i;

export type Switches = Record<keyof typeof SWITCHES, boolean>;

/** Takes out the flags that only `--build` has. */
export function readSwitches(args: string[]): { switches: Switches; rest: string[] } {
  const switches = { dry: false, force: false, verbose: false, stopsOnErrors: false };
  const rest: string[] = [];
  for (let index = 0; index < args.length; index++) {
    const [arg = "", next = ""] = args.slice(index);
    const name = Object.entries(SWITCHES).find(([, spelling]) => spelling.test(arg))?.[0];
    if (name) Object.assign(switches, { [name]: next !== "false" });
    if (BUILDERS.test(arg) || (name && /^(true|false)$/.test(next))) index++;
    else if (!name) rest.push(arg);
  }
  return { switches, rest };
}

/** Gives the exit status. */
export function build(
  native: Native,
  flags: Sync.ParsedCommandLine,
  { dry, force, verbose, stopsOnErrors }: Switches,
): number {
  const failed = new Set<string>();
  let status = 0;
  for (const [file, config] of inOrder(native, flags)) {
    if (stopsOnErrors && referencesOf(config).some((reference) => failed.has(reference))) {
      failed.add(file);
      continue;
    }
    // A solution only lists other projects.
    if (config.fileNames.length === 0 && config.errors.length === 0) continue;

    const compilation = new Compilation(native, config, true);
    const saved = force ? undefined : compilation.saved;
    if (dry || verbose) {
      const plan = dry
        ? `A non-dry build would build project '${file}'`
        : `Building project '${file}'...`;
      console.log(saved ? `Project '${file}' is up to date` : plan);
    }
    if (!dry) {
      const outcome = saved ?? compilation.run();
      const own = printOutcome(native, outcome, compilation.fileNames, config.options);
      if (own !== 0) failed.add(file);
      status = Math.max(status, own);
    }
    compilation.dispose();
  }
  return status;
}

/** Each project by its config's path, after all that it references. */
function inOrder(native: Native, flags: Sync.ParsedCommandLine): Map<string, Config> {
  const projects = new Map<string, Config>();
  function visit(file: string, dependants: string[]): void {
    if (projects.has(file)) return;
    if (dependants.includes(file)) {
      const cycle = [...dependants, file].join("\n");
      throw new UsageError(
        6202,
        `Project references may not form a circular graph. Cycle detected: ${cycle}`,
      );
    }
    const config = readConfig(native, file, flags);
    for (const reference of referencesOf(config)) visit(reference, [...dependants, file]);
    projects.set(file, config);
  }
  for (const root of flags.fileNames.length > 0 ? flags.fileNames : ["."]) {
    visit(configFileAt(root), []);
  }
  return projects;
}

function referencesOf({ projectReferences = [] }: Config): string[] {
  return projectReferences
    .filter(({ circular }) => !circular)
    .map(({ path }) => configFileAt(path));
}
