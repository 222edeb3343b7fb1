// What the macro said of a project's files. It is kept in `.tsbuildinfo`, so that the next run
// compiles only the files that have changed, though it may check the types of more.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { type Problem, problemsIn } from "../../transform/problems.js";
import { namesMacro } from "../syntax/calls.js";
import { MacroThread, type Source } from "./macro-thread.js";

export const RELEASE: string = createRequire(__filename)("monadic.macro/package.json").version;

/** By a hash of the release, the file's name and its text. */
export type SavedProblems = Record<string, Problem[] | undefined>;

/** For fewer files, a thread saves less than it costs to load Babel there, and again here to emit. */
const WORTH_A_THREAD = 10;

export class ProblemRecord {
  private thread: MacroThread | undefined;

  /** `sources` are the project's files that name the macro. */
  constructor(
    private readonly sources: Source[],
    private readonly known: SavedProblems = {},
  ) {}

  problemsIn(text: string, fileName: string): Problem[] {
    if (!namesMacro(text)) return [];
    const key = keyOf([fileName, text]);
    this.known[key] ??= this.thread?.answerFor(fileName) ?? problemsIn(text, resolve(fileName));
    return this.known[key];
  }

  /** Calls `check`, while another thread compiles the files that have changed. */
  during<T>(check: () => T): T {
    const changed = this.sources.filter((source) => !this.known[keyOf(source)]);
    if (changed.length < WORTH_A_THREAD || availableParallelism() === 1) return check();
    const thread = (this.thread = new MacroThread(changed));
    try {
      return check();
    } finally {
      thread.stop();
      this.thread = undefined;
    }
  }

  toJSON(): SavedProblems {
    return Object.fromEntries(this.sources.map(keyOf).map((key) => [key, this.known[key]]));
  }
}

/** The fields of a `.tsbuildinfo`. One that is missing or damaged has none. */
export function readBuildInfo(path: string | undefined): { monadicProblems?: SavedProblems } {
  try {
    return path ? Object(JSON.parse(readFileSync(path, "utf8"))) : {};
  } catch {
    return {};
  }
}

export function hashOf(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("base64");
}

function keyOf([fileName, text]: Source): string {
  return hashOf(`${RELEASE}\n${resolve(fileName)}\n${text}`);
}
