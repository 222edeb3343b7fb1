// `next build` checks types with `tsc`, which cannot see the names that labels bind. So in an app
// with a labelled block, Next's check is turned off, and `monadic-tsc` runs once the app is compiled.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { findTypeScript } from "../typescript/command/find-typescript.js";
import { type BuildCommand, buildCommandOf } from "./build-command.js";
import { hasLabelledBlock } from "./labelled-blocks.js";

interface Build {
  projectDir: string;
  distDir: string;
}

/** The parts of Next's config that decide how types are checked. */
export interface TypeCheckConfig {
  typescript?: { ignoreBuildErrors?: boolean; tsconfigPath?: string };
  compiler?: { runAfterProductionCompile?: (build: Build) => Promise<void> };
}

/** Next may load its config more than once, and runs the hook of only one copy. */
let hasChecked = false;

/**
 * The settings to merge into the config. There are none unless this is a build that needs
 * `monadic-tsc`.
 */
export function typeCheckSettings({ typescript, compiler }: TypeCheckConfig): TypeCheckConfig {
  const command = buildCommandOf(process.argv);
  if (!command || typescript?.ignoreBuildErrors) return {};
  const tsconfig = join(command.directory, typescript?.tsconfigPath || "tsconfig.json");

  const installed = findTypeScript([command.directory]);
  if (typeof installed === "string") {
    if (existsSync(tsconfig)) explainOnFailure(installed);
    return {};
  }
  if (!hasLabelledBlock(installed.directory, tsconfig)) return {};

  process.once("exit", failIfUnchecked);
  return {
    typescript: { ...typescript, ignoreBuildErrors: true },
    compiler: {
      ...compiler,
      async runAfterProductionCompile(build) {
        await compiler?.runAfterProductionCompile?.(build);
        await checkTypes(command, tsconfig, build);
        hasChecked = true;
      },
    },
  };
}

async function checkTypes(command: BuildCommand, tsconfig: string, build: Build): Promise<void> {
  const { projectDir, distDir } = build;
  console.log("  Running TypeScript with monadic-tsc, in place of Next's own check ...");
  // Next writes next-env.d.ts and completes tsconfig.json only after this hook. Both are needed to
  // check its routes and pages.
  if (!(await succeeds(projectDir, typegenArguments(command)))) {
    throw failure("`next typegen` failed.");
  }
  const hasNoErrors = await succeeds(projectDir, [
    require.resolve("../typescript/tsc.js"),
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

async function succeeds(cwd: string, args: string[]): Promise<boolean> {
  const child = spawn(process.execPath, args, { cwd, stdio: ["ignore", "inherit", "inherit"] });
  const [status] = await once(child, "close");
  return status === 0;
}

/**
 * Another config wrapper may drop our hook but keep `ignoreBuildErrors`. No types would then be
 * checked, so the build must fail.
 */
function failIfUnchecked(status: number): void {
  if (status !== 0 || hasChecked) return;
  console.error(
    "No types were checked: the `compiler.runAfterProductionCompile` that withMonadic set has been replaced. Make withMonadic the outermost wrapper of your config.",
  );
  process.exitCode = 1;
}

/** With no usable TypeScript we cannot tell whether the app has labelled blocks, so Next's check runs. */
function explainOnFailure(problem: string): void {
  process.once("exit", (status) => {
    if (status !== 0) console.error(`If the errors are about labelled blocks: ${problem}`);
  });
}
