// Checks and emits one project on TypeScript 7, unless its last run still holds.
import type * as Sync from "typescript-7/sync";
import { ERROR } from "../../check/reports.js";
import { ProblemRecord, readBuildInfo } from "../problem-record.js";
import { BuildInfo, type Outcome } from "./build-info.js";
import type { Native } from "./compiler.js";
import type { Config } from "./config.js";
import { emit } from "./emit.js";
import { Project } from "./project.js";

export class Compilation {
  private readonly project: Project;
  private readonly problems: ProblemRecord;
  private readonly info: BuildInfo | undefined;

  /** `isBuild` keeps a record of the run even if the project is not incremental, as `--build` does. */
  constructor(native: Native, config: Config, isBuild: boolean) {
    const { options } = config;
    const record = isBuild ? { ...options, incremental: true } : options;
    const path = native.api.getTsBuildInfoEmitOutputFilePath(record);
    this.problems = new ProblemRecord(readBuildInfo(path).monadicProblems);
    if (!options.noCheck) this.problems.startOn(config.fileNames);
    this.project = new Project(native, config);
    this.info = path && new BuildInfo(path, native.version, config, this.fileNames);
  }

  get fileNames(): readonly string[] {
    return this.project.fileNames;
  }

  /** The last run's outcome, if nothing has changed since. */
  get saved(): Outcome | undefined {
    return this.info?.outcome;
  }

  run(): Outcome {
    const { project, problems, info } = this;
    const { errors, options } = project.config;
    project.rewrite();
    const diagnostics = project.check(problems);

    const declares = options.declaration || options.composite;
    if (declares && (options.noEmit || options.noEmitOnError) && !hasErrors(diagnostics)) {
      diagnostics.push(...project.diagnostics.mapped(project.program.getDeclarationDiagnostics()));
    }
    const isSkipped = !!options.noEmitOnError && hasErrors([...errors, ...diagnostics]);
    const emitted: Outcome =
      options.noEmit || isSkipped
        ? { diagnostics: [], isSkipped, outputs: [] }
        : emit(project, !!info);

    const outcome = {
      ...emitted,
      diagnostics: [...errors, ...diagnostics, ...emitted.diagnostics],
    };
    info?.write(problems, outcome);
    return outcome;
  }

  dispose(): void {
    this.project.dispose();
  }
}

export function hasErrors(diagnostics: readonly Sync.Diagnostic[]): boolean {
  return diagnostics.some(({ category }) => category === ERROR);
}
