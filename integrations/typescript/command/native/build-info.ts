// What one run leaves for the next, with `--incremental` or `--build`. 7's API can neither read nor
// write a `.tsbuildinfo`, so the file has a format of its own, which `tsc` discards by its version.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import type * as Sync from "typescript-7/sync";
import type { Problem } from "../../../transform/problems.js";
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
  /** What the macro said of each file. */
  problems: Record<string, Problem[]>;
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
    const { version } = createRequire(__filename)("monadic.macro/package.json");
    this.version = `${compilerVersion}+monadic.${version}`;
    // A `package.json` decides the format of the modules below it.
    const folders = new Set(config.fileNames.map((name) => dirname(name)));
    const manifests = [...folders].flatMap((folder) => findUp(folder, "package.json") ?? []);
    const inputs = [...fileNames, ...new Set(manifests)].map((name) => [
      name,
      hashOf(readFileSync(name)),
    ]);
    this.now = { config: hashOf(JSON.stringify(config)), inputs: Object.fromEntries(inputs) };
    this.saved = this.read();
  }

  /** The last run's outcome, if nothing has changed since. */
  get outcome(): Outcome | undefined {
    const { saved, now } = this;
    const isSame =
      saved?.config === now.config && JSON.stringify(saved.inputs) === JSON.stringify(now.inputs);
    return isSame && saved.outcome.outputs.every(existsSync) ? saved.outcome : undefined;
  }

  /** What the macro said of a file, if the file has not changed since. */
  problemsOf(fileName: string): Problem[] | undefined {
    const { saved, now } = this;
    return saved?.inputs[fileName] === now.inputs[fileName] ? saved?.problems[fileName] : undefined;
  }

  write(problems: Saved["problems"], outcome: Outcome): void {
    const monadic: Saved = { ...this.now, problems, outcome };
    mkdirSync(dirname(this.path), { recursive: true });
    writeFileSync(this.path, JSON.stringify({ version: this.version, monadic }));
  }

  private read(): Saved | undefined {
    try {
      const { version, monadic } = JSON.parse(readFileSync(this.path, "utf8"));
      return version === this.version ? monadic : undefined;
    } catch {
      // With no readable record, everything is built.
      return undefined;
    }
  }
}

function hashOf(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("base64");
}
