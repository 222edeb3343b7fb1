// What one run leaves for the next, with `--incremental` or `--build`. 7's API can neither read nor
// write a `.tsbuildinfo`, so the file has a format of its own, which `tsc` discards by its version.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type * as Sync from "typescript-7/sync";
import { hashOf, type ProblemRecord, readBuildInfo, RELEASE } from "../problem-record.js";
import { type Config, findUp } from "./config.js";

export interface Outcome {
  diagnostics: Sync.Diagnostic[];
  /** Whether an error kept some output from being written. */
  isSkipped: boolean;
  outputs: string[];
}

interface Saved {
  config: string;
  /** A hash of each file that the program read. */
  inputs: Record<string, string>;
  outcome: Outcome;
}

export class BuildInfo {
  private readonly version: string;
  private readonly now: Pick<Saved, "config" | "inputs">;
  private readonly saved: Saved | undefined;

  constructor(
    private readonly path: string,
    compilerVersion: string,
    config: Config,
    fileNames: readonly string[],
  ) {
    this.version = `${compilerVersion}+monadic.${RELEASE}`;
    // A `package.json` decides the format of the modules below it.
    const folders = new Set(config.fileNames.map((name) => dirname(name)));
    const manifests = [...folders].flatMap((folder) => findUp(folder, "package.json") ?? []);
    const inputs = [...fileNames, ...new Set(manifests)].map((name) => [
      name,
      hashOf(readFileSync(name)),
    ]);
    this.now = { config: hashOf(JSON.stringify(config)), inputs: Object.fromEntries(inputs) };
    const last: ReturnType<typeof readBuildInfo> & { version?: string; monadic?: Saved } =
      readBuildInfo(path);
    this.saved = last.version === this.version ? last.monadic : undefined;
  }

  /** The last run's outcome, if nothing has changed since. */
  get outcome(): Outcome | undefined {
    const { saved, now } = this;
    const isSame =
      saved?.config === now.config && JSON.stringify(saved.inputs) === JSON.stringify(now.inputs);
    return isSame && saved.outcome.outputs.every(existsSync) ? saved.outcome : undefined;
  }

  write(monadicProblems: ProblemRecord, outcome: Outcome): void {
    const monadic: Saved = { ...this.now, outcome };
    mkdirSync(dirname(this.path), { recursive: true });
    writeFileSync(this.path, JSON.stringify({ version: this.version, monadic, monadicProblems }));
  }
}
