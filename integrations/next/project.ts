// Asks `monadic-tsc` which files an app has, and looks for a labelled block among them. The command
// knows how to drive each version of TypeScript.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { NAMES_MACRO, SCRIPT } from "../transform/files.js";
import type * as LabelledBlocks from "./labelled-blocks.js";

export const MONADIC_TSC = require.resolve("../typescript/tsc.js");

/** `problem` is what the command said, if it could list no file. */
interface Survey {
  hasLabelledBlock: boolean;
  problem?: string;
}

/** Next may load its config more than once. */
const surveys = new Map<string, Survey>();

export function surveyProject(directory: string, tsconfig: string): Survey {
  const survey = surveys.get(tsconfig) ?? surveyAfresh(directory, tsconfig);
  surveys.set(tsconfig, survey);
  return survey;
}

function surveyAfresh(directory: string, tsconfig: string): Survey {
  const output = existsSync(tsconfig)
    ? listFiles(directory, tsconfig)
    : listAll(directory, tsconfig);
  // The list also has the files that are only imported, such as a workspace's.
  const files = output
    .split(/\r?\n/)
    .map((line) => resolve(directory, line))
    .filter((file) => SCRIPT.test(file) && existsSync(file));
  if (files.length === 0) return { hasLabelledBlock: false, problem: output.trim() };
  return { hasLabelledBlock: files.some(holdsLabelledBlock) };
}

function listFiles(cwd: string, tsconfig: string): string {
  const args = [MONADIC_TSC, "--project", tsconfig, "--listFilesOnly"];
  const options = { cwd, encoding: "utf8", maxBuffer: Infinity } as const;
  const { stdout, stderr } = spawnSync(process.execPath, args, options);
  return `${stdout}\n${stderr}`;
}

/** Next writes a missing tsconfig.json during the build, and includes every file in it. */
function listAll(directory: string, missing: string): string {
  const folder = mkdtempSync(join(tmpdir(), "monadic-next-"));
  try {
    const tsconfig = join(folder, "tsconfig.json");
    writeFileSync(tsconfig, JSON.stringify({ include: [join(dirname(missing), "**/*")] }));
    return listFiles(directory, tsconfig);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function holdsLabelledBlock(file: string): boolean {
  if (/\.d\.[cm]?ts$/.test(file)) return false;
  const source = readFileSync(file, "utf8");
  if (!NAMES_MACRO.test(source)) return false;
  // Babel is slow to load, and only a build needs it here.
  const blocks: typeof LabelledBlocks = createRequire(__filename)("./labelled-blocks.js");
  return blocks.hasLabelledBlock(source, file);
}
