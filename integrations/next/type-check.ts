// `next build` checks types with `tsc`, which cannot see the names that labels bind. So in an app
// with a labelled block, Next's check is turned off, and `monadic-tsc` runs once the app is compiled.
//
// Whether to do so must be decided as the config loads, from the command line. What to check is
// decided later, from the folder that Next gives its hook. A build in which that was not the project
// that Next would have checked fails.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { type BuildCommand, buildCommandOf } from "./build-command.js";
import { MONADIC_TSC, surveyProject } from "./project.js";

interface Build {
  projectDir: string;
  distDir: string;
}

/** The parts of Next's config that decide how types are checked. */
export interface TypeCheckConfig {
  distDir?: string;
  typescript?: { ignoreBuildErrors?: boolean; tsconfigPath?: string };
  compiler?: { runAfterProductionCompile?: (build: Build) => Promise<void> };
}

/** Next may load its config more than once, and runs the hook of only one copy. */
let checked: (Build & { tsconfig: string }) | undefined;

const tsconfigOf = (directory: string, { typescript }: TypeCheckConfig): string =>
  join(directory, typescript?.tsconfigPath || "tsconfig.json");

/**
 * The settings to merge into the config. There are none unless this is a build that needs
 * `monadic-tsc`, or the `next typegen` that such a build runs.
 */
export function typeCheckSettings(config: TypeCheckConfig): TypeCheckConfig {
  const distDir = process.env.MONADIC_NEXT_DIST_DIR;
  if (distDir) return { distDir };

  const { typescript, compiler } = config;
  const command = buildCommandOf(process.argv);
  if (!command || typescript?.ignoreBuildErrors) return {};
  const tsconfig = tsconfigOf(command.directory, config);
  const { hasLabelledBlock, problem } = surveyProject(command.directory, tsconfig);
  if (problem && existsSync(tsconfig)) explainOnFailure(problem);
  if (!hasLabelledBlock) return {};

  if (!process.listeners("exit").includes(failIfUnchecked)) process.on("exit", failIfUnchecked);
  return {
    typescript: { ...typescript, ignoreBuildErrors: true },
    compiler: {
      ...compiler,
      async runAfterProductionCompile(build) {
        await compiler?.runAfterProductionCompile?.(build);
        const tsconfig = tsconfigOf(build.projectDir, config);
        await checkTypes(command, tsconfig, build);
        checked = { ...build, tsconfig };
      },
    },
  };
}

async function checkTypes(command: BuildCommand, tsconfig: string, build: Build): Promise<void> {
  const { projectDir, distDir } = build;
  console.log("  Running TypeScript with monadic-tsc, in place of Next's own check ...");
  // With `output: "export"`, a build takes `distDir` as the folder for the export, and works in
  // `.next`. `next typegen` does not, and would add the export's folder to tsconfig.json.
  const env = { MONADIC_NEXT_DIST_DIR: relative(projectDir, distDir) };
  // Next writes next-env.d.ts and completes tsconfig.json only after this hook. Both are needed to
  // check its routes and pages.
  if (!(await succeeds(projectDir, typegenArguments(command), env))) {
    throw failure("`next typegen` failed.");
  }
  const hasNoErrors = await succeeds(projectDir, [
    MONADIC_TSC,
    ...["--project", tsconfig, "--noEmit"],
    ...["--declarationMap", "false", "--emitDeclarationOnly", "false"],
    ...["--incremental", "--tsBuildInfoFile", join(distDir, "cache/monadic.tsbuildinfo")],
  ]);
  if (!hasNoErrors) throw failure("Failed to type check.");
}

/** Next prints the stack, which would push the real errors off the screen. */
function failure(message: string): Error {
  return Object.assign(new Error(message), { stack: `Error: ${message}` });
}

function typegenArguments({ next, usesWebpack }: BuildCommand): string[] {
  const args = [next, "typegen"];
  // Without the flag it refuses a config that only webpack accepts, but Next 16.0 has no such flag.
  const takesFlag = () => execFileSync(process.execPath, [...args, "--help"]).includes("--webpack");
  return usesWebpack && takesFlag() ? [...args, "--webpack"] : args;
}

async function succeeds(cwd: string, args: string[], env = {}): Promise<boolean> {
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ["ignore", "inherit", "inherit"],
  });
  const [status] = await once(child, "close");
  return status === 0;
}

/** Another config wrapper may keep our `ignoreBuildErrors`, and change what we check in its place. */
function failIfUnchecked(status: number): void {
  const problem = status === 0 && whatWasNotChecked();
  if (!problem) return;
  console.error(`${problem} Make withMonadic the outermost wrapper of your config.`);
  process.exitCode = 1;
}

function whatWasNotChecked(): string | undefined {
  if (!checked) {
    return "No types were checked: the `compiler.runAfterProductionCompile` that withMonadic set has been replaced.";
  }
  // A build leaves its final config here.
  const manifest = join(checked.distDir, "required-server-files.json");
  if (!existsSync(manifest)) return undefined;
  const final: TypeCheckConfig = JSON.parse(readFileSync(manifest, "utf8")).config ?? {};
  const tsconfig = tsconfigOf(checked.projectDir, final);
  return final.typescript?.ignoreBuildErrors && tsconfig !== checked.tsconfig
    ? `${tsconfig} was not checked: \`typescript.tsconfigPath\` was set after withMonadic read it.`
    : undefined;
}

/** With no list of files we cannot tell whether the app has labelled blocks, so Next's check runs. */
function explainOnFailure(problem: string): void {
  process.once("exit", (status) => {
    if (status !== 0) console.error(`If the errors are about labelled blocks: ${problem}`);
  });
}
